import { hashOf, type Query } from '../shell/hash.ts';
import { router } from '../shell/router.svelte.ts';

/** The language and style that a teacher's link has set stay set. */
export function keptQuery(): Query {
  const { lang, style } = router.route.query;
  return { lang, style };
}

export function linkTo(path: readonly string[], query: Query = {}): string {
  return hashOf(path, { ...query, ...keptQuery() });
}
