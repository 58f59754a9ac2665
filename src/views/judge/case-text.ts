import type { Notation } from '../../language/notation.ts';
import { shortened } from '../../language/numbers.ts';

/** A line of output, with each long number shortened. */
export function outputText(line: string, longest?: number): string {
  return line
    .split(' ')
    .map((word) => shortened(word, longest))
    .join(' ');
}

/** A case in a style's signs, with each long number shortened. */
export function caseText(problem: string, { times, divide }: Notation, longest?: number): string {
  if (problem.includes('!')) return problem;
  return outputText(problem, longest).replace('*', times).replace('/', divide).replaceAll('-', '−');
}
