import type { Working } from '../../engine/trace/script.ts';
import type { Attempt, Exercise } from './exercise.ts';
import { additionAttempts } from './rules/addition.ts';
import { divisionAttempts } from './rules/division.ts';
import { multiplicationAttempts } from './rules/multiplication.ts';
import { subtractionAttempts } from './rules/subtraction.ts';
import { sameAnswer, writtenOf } from './written.ts';

const RULES: Partial<Record<Working['method'], (exercise: Exercise) => Attempt[]>> = {
  add: additionAttempts,
  'sub-regroup': subtractionAttempts,
  'sub-borrow': subtractionAttempts,
  'mul-rows': multiplicationAttempts,
  'div-long': divisionAttempts,
};

/** Every rule that spoils this exercise. A rule with two forms may come twice, the usual one first. */
export function wrongAttempts(exercise: Exercise): Attempt[] {
  const right = writtenOf(exercise.trace.answer);
  const attempts = RULES[exercise.working.method]?.(exercise) ?? [];
  return attempts.filter(({ answer }) => !sameAnswer(writtenOf(answer), right));
}
