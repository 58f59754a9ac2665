import type { Query } from '../shell/hash.ts';

const SEPARATOR = ';';

/** The problems that a link has prepared for a lesson, and which of them is on. */
export function listOf({ list = '', item }: Query): { problems: string[]; index: number } {
  const problems = list.split(SEPARATOR).filter((problem) => problem.trim() !== '');
  const index = Number(item ?? 1) - 1;
  return { problems, index: index in problems ? index : 0 };
}

export function listQuery(problems: readonly string[]): Query {
  return {
    present: '1',
    list: problems.join(SEPARATOR),
    q: undefined,
    step: undefined,
    item: undefined,
  };
}
