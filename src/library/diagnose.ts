import { parseProblem } from '../engine/problem/parse.ts';
import { checkAnswer } from '../lessons/mistakes/diagnose.ts';
import { calculate } from './calculate.ts';
import { CATALOGUES, speaking } from './catalogues.ts';
import { settingsOf, type Options } from './options.ts';

export interface Diagnosis {
  readonly correct: boolean;
  /** Every known mistake that leads to this answer. Most slips follow none. */
  readonly matches: { readonly id: string; readonly explanation: string }[];
}

/** Says whether an answer is right, and which mistakes a wrong one looks like. */
export function diagnose(problem: string, answer: string, options: Options = {}): Diagnosis {
  const right = calculate(problem, options);
  return speaking(options.lang, () => {
    const settings = settingsOf(options);
    const parsed = parseProblem(problem, settings.style).problem;
    const words = CATALOGUES[settings.lang];
    const { correct, matches } = checkAnswer(parsed, right, String(answer), { ...settings, words });
    return { correct, matches: matches.map(({ id, explanation }) => ({ id, explanation })) };
  });
}
