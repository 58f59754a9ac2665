import { tick } from 'svelte';
import { router } from '../shell/router.svelte.ts';
import { LONGEST_PROBLEM_IN_LINK } from '../solve/link.ts';

/** Goes from another page to the stage. A problem too long for a link is handed over in memory. */
export async function openCase(problem: string): Promise<void> {
  const { lang } = router.route.query;
  if (problem.length <= LONGEST_PROBLEM_IN_LINK) {
    return router.push(['solve'], { q: problem.replaceAll(' ', ''), lang });
  }
  router.push(['solve'], { lang });
  router.route = { path: ['solve'], query: { q: problem, lang } };
  await tick();
  router.update({ q: undefined });
}
