import type { Stop } from '../../lessons/course/stops.ts';
import type { Route } from '../shell/hash.ts';

/** Stands for the closing page where a link has a section. */
export const CLOSING = 'end';

/** How saved progress names a stop. */
export function placeOf({ section, beat }: Stop): string {
  return `${section}/${beat.id}`;
}

/** The stop that a link asks for. A link to the lesson alone goes to the place `resume`. */
export function startOf(stops: readonly Stop[], { path, query }: Route, resume = ''): number {
  const [section, beat] = path.length > 2 ? [path[2], query.at] : resume.split('/');
  if (section === CLOSING) return stops.length;
  // Another style may lack the beat, but it has the section.
  const exact = stops.findIndex((stop) => stop.section === section && stop.beat.id === beat);
  return Math.max(0, exact >= 0 ? exact : stops.findIndex((stop) => stop.section === section));
}
