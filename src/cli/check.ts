import { excerpt } from '../engine/problem/excerpt.ts';
import { calculate, diagnose, type Options } from '../library/index.ts';
import type { Sentences } from './failure.ts';

export interface Verdict {
  readonly correct: boolean;
  readonly lines: readonly string[];
}

export function check(problem: string, given: string, options: Options, say: Sentences): Verdict {
  const { text } = calculate(problem, options);
  const { correct, matches } = diagnose(problem, given, options);
  if (correct) return { correct, lines: [say.right(text)] };
  const guesses = matches.map(({ id, explanation }) => `${explanation} (${id})`);
  return { correct, lines: [say.wrong(excerpt(given), text), ...guesses] };
}
