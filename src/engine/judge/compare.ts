import { splitWords } from './words.ts';

/** `index` counts cases from 0, and `line` counts the lines of the student's output from 1. */
export type Comparison =
  | { kind: 'same'; cases: number }
  | {
      kind: 'wrong';
      index: number;
      line: number;
      expected: string;
      given: string;
      /** The first character, from the left and from 0, at which the two differ. */
      position: number;
    }
  | { kind: 'missing'; index: number; expected: string }
  | { kind: 'extra'; line: number; given: string };

function* filledLines(text: string): Generator<{ line: number; given: string }, undefined> {
  const { words, lines } = splitWords(text);
  for (let start = 0, end = 1; start < words.length; end++) {
    if (lines[end] === lines[start]) continue;
    yield { line: lines[start], given: words.slice(start, end).join(' ') };
    start = end;
  }
}

function firstDifference(a: string, b: string): number {
  let position = 0;
  while (a[position] === b[position]) position++;
  return position;
}

/**
 * Finds the first place where a student's output parts from the right answers. As at a judge,
 * spacing and blank lines do not count, but a leading zero or a `-0` does.
 */
export function compareOutput(answers: Iterable<string>, output: string): Comparison {
  const lines = filledLines(output);
  let index = 0;
  for (const expected of answers) {
    const next = lines.next().value;
    if (!next) return { kind: 'missing', index, expected };
    if (next.given !== expected) {
      const position = firstDifference(expected, next.given);
      return { kind: 'wrong', index, ...next, expected, position };
    }
    index++;
  }
  const extra = lines.next().value;
  return extra ? { kind: 'extra', ...extra } : { kind: 'same', cases: index };
}
