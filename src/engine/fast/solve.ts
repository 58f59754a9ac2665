import { answerOf, type Answer, type DivisionOptions } from '../answer.ts';
import { hasDecimals, type Operand, type Problem } from '../problem/problem.ts';
import { factorialDigits } from '../stirling/digits.ts';
import { decimalQuotient } from './decimal-quotient.ts';
import { decimalText, timesPowerOfTen, withSign } from './decimal-text.ts';
import { thinned, type Progress } from './progress.ts';
import { sumByBigInt, sumByLimbs } from './sum.ts';
import { THRESHOLDS } from './thresholds.ts';
import {
  divideText,
  factorialSumText,
  factorialText,
  multiplyText,
  subtractText,
} from './whole.ts';

/** The operand times 10^scale: a signed whole number. */
function scaled(operand: Operand, scale = operand.scale): string {
  return withSign(operand.negative, timesPowerOfTen(operand.digits, scale - operand.scale));
}

function commonScale(operands: readonly Operand[]): number {
  return Math.max(...operands.map((operand) => operand.scale));
}

/** One term at a time, since a hundred of them padded to one scale may fill a gigabyte. */
function* alignedTerms(
  operands: readonly Operand[],
  scale: number,
  progress?: Progress,
): Generator<string> {
  for (const [index, operand] of operands.entries()) {
    yield scaled(operand, scale);
    progress?.((index + 1) / (operands.length + 1));
  }
}

function sum(operands: readonly Operand[], progress?: Progress): string {
  const scale = commonScale(operands);
  const terms = alignedTerms(operands, scale, progress);
  const short = operands.every(({ digits }) => 2 * (digits.length + scale) < THRESHOLDS.addDigits);
  return decimalText(short ? sumByBigInt(terms) : sumByLimbs(terms), scale);
}

function difference([a, b]: readonly Operand[]): string {
  const scale = commonScale([a, b]);
  return decimalText(subtractText(scaled(a, scale), scaled(b, scale)), scale);
}

function divideDecimals([a, b]: readonly Operand[], places: number, progress?: Progress): string {
  const scale = commonScale([a, b]);
  const dividend = timesPowerOfTen(a.digits, scale - a.scale);
  const divisor = timesPowerOfTen(b.digits, scale - b.scale);
  return withSign(a.negative !== b.negative, decimalQuotient(dividend, divisor, places, progress));
}

function answer(problem: Problem, options: DivisionOptions, progress?: Progress): Answer {
  switch (problem.operation) {
    case 'add':
      return answerOf(sum(problem.operands, progress));
    case 'subtract':
      return answerOf(difference(problem.operands));
    case 'multiply': {
      const [a, b] = problem.operands;
      return answerOf(decimalText(multiplyText(scaled(a), scaled(b), progress), a.scale + b.scale));
    }
    case 'divide': {
      if (options.decimal || hasDecimals(problem)) {
        return answerOf(divideDecimals(problem.operands, options.places, progress));
      }
      const [a, b] = problem.operands;
      const { quotient, remainder } = divideText(scaled(a), scaled(b), progress);
      return answerOf(quotient, remainder);
    }
    case 'factorial':
      return answerOf(factorialText(problem.n, progress));
    case 'factorial-sum':
      return answerOf(factorialSumText(problem.n, progress));
    case 'factorial-digits':
      return answerOf(String(factorialDigits(problem.n)));
  }
}

/** The answer without its steps. `onProgress` hears rising fractions, the last of which is 1. */
export function solveFast(
  problem: Problem,
  options: DivisionOptions,
  onProgress?: (fraction: number) => void,
): Answer {
  const result = answer(problem, options, onProgress && thinned(onProgress));
  onProgress?.(1);
  return result;
}
