import { excerpt } from '../engine/problem/excerpt.ts';
import { calculate, type Options } from '../library/index.ts';
import type { Sentences } from './failure.ts';

export interface Verdict {
  readonly correct: boolean;
  readonly lines: readonly string[];
}

export function check(problem: string, given: string, options: Options, say: Sentences): Verdict {
  const { text } = calculate(problem, options);
  const correct = given.trim() === text;
  return { correct, lines: [correct ? say.right(text) : say.wrong(excerpt(given), text)] };
}
