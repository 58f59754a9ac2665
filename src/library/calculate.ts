import type { Answer } from '../engine/answer.ts';
import { solveFast } from '../engine/fast/solve.ts';
import { checkMethodFits } from '../engine/plan/choose-method.ts';
import { parseProblem } from '../engine/problem/parse.ts';
import { speaking } from './catalogues.ts';
import { settingsOf, type Options } from './options.ts';

/** Answers a problem without a trace, at any size within the limits. */
export function calculate(problem: string, options: Options = {}): Answer {
  return speaking(options.lang, () => {
    const settings = settingsOf(options);
    const parsed = parseProblem(problem, settings.style).problem;
    if (settings.method) checkMethodFits(settings.method, parsed);
    return solveFast(parsed, settings);
  });
}
