import type { Trace } from '../../engine/trace/trace.ts';

/** From most help to least: every step shown, only the last steps blank, all of them blank. */
export const HELP_LEVELS = ['shown', 'last', 'blank'] as const;
export type Help = (typeof HELP_LEVELS)[number];

const FRAMING = ['cut', 'prepare', 'compare', 'finish', 'print'];

/** Steps before this one are shown. With `last`, it opens the second half of the method's phases. */
export function firstBlankStep({ phases, length }: Trace, help: Help): number {
  if (help !== 'last') return help === 'blank' ? 1 : length + 1;
  const work = phases.filter(({ topic }) => !FRAMING.includes(topic.kind));
  if (work.length > 1) return work[Math.floor(work.length / 2)].first;
  return work.length > 0 ? Math.ceil((work[0].first + work[0].last) / 2) : 1;
}
