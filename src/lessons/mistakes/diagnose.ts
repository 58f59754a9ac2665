import type { Answer } from '../../engine/answer.ts';
import type { TraceSettings } from '../../engine/plan/plan.ts';
import type { Problem } from '../../engine/problem/problem.ts';
import type { Catalogue } from '../../language/catalogue.ts';
import type { Style } from '../../paper/styles.ts';
import { wrongAttempts } from './attempts.ts';
import { exerciseOf } from './exercise.ts';
import { MISTAKE_IDS, type MistakeId } from './ids.ts';
import { isRight } from './is-right.ts';
import { readAnswer } from './read-answer.ts';
import { machineResults } from './rules/machine.ts';
import { firstWrongPlace, type WrongPlace } from './wrong-place.ts';
import { sameAnswer, writtenOf } from './written.ts';

export interface CheckSettings extends Omit<TraceSettings, 'habits'> {
  readonly style: Style;
  readonly words: Catalogue;
}

export interface Match {
  readonly id: MistakeId;
  /** "This looks like …" */
  readonly explanation: string;
  /** What the rule comes to. Pass it to `faultyWorking` to draw that very attempt. */
  readonly answer: Answer;
}

export interface Verdict {
  readonly correct: boolean;
  readonly matches: readonly Match[];
  /** Present whenever the answer is wrong. `pointAt` puts it into words. */
  readonly wrongPlace?: WrongPlace;
}

/** Judges a typed answer against the right one. Throws a `ProblemError` if it cannot be read. */
export function checkAnswer(
  problem: Problem,
  right: Answer,
  typed: string,
  settings: CheckSettings,
): Verdict {
  const { style, words } = settings;
  // The answer's own text is right everywhere, even where 40.915 would group thousands.
  const given = typed.trim() === right.text ? writtenOf(right) : readAnswer(typed, style);
  if (isRight(problem, given, right)) return { correct: true, matches: [] };

  const base = settings.base ?? problem.prefixBase ?? 10;
  const exercise = exerciseOf(problem, { ...settings, habits: style.habits });
  const alike = [
    ...(exercise ? wrongAttempts(exercise) : []),
    ...machineResults(problem, right, base),
  ].filter(({ answer }) => sameAnswer(writtenOf(answer), given));
  const matches = MISTAKE_IDS.flatMap((id) => {
    const answer = alike.find((attempt) => attempt.id === id)?.answer;
    return answer ? [{ id, explanation: words.mistakes.explanations[id], answer }] : [];
  });
  const wrongPlace = firstWrongPlace(problem.operation, given, writtenOf(right), base);
  return { correct: false, matches, wrongPlace };
}
