import { answerOf, type Answer, type DivisionOptions } from '../answer.ts';
import { hasDecimals, type Operand, type Problem } from '../problem/problem.ts';
import { factorialDigits } from '../stirling/digits.ts';
import { decimalQuotient } from './decimal-quotient.ts';
import { decimalText, timesPowerOfTen, withSign } from './decimal-text.ts';
import {
  addText,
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

function combine(operands: readonly Operand[], step: (a: string, b: string) => string): string {
  const scale = commonScale(operands);
  const total = operands.map((operand) => scaled(operand, scale)).reduce((a, b) => step(a, b));
  return decimalText(total, scale);
}

function divideDecimals([a, b]: readonly Operand[], places: number): string {
  const scale = commonScale([a, b]);
  const dividend = timesPowerOfTen(a.digits, scale - a.scale);
  const divisor = timesPowerOfTen(b.digits, scale - b.scale);
  return withSign(a.negative !== b.negative, decimalQuotient(dividend, divisor, places));
}

function answer(problem: Problem, options: DivisionOptions): Answer {
  switch (problem.operation) {
    case 'add':
      return answerOf(combine(problem.operands, addText));
    case 'subtract':
      return answerOf(combine(problem.operands, subtractText));
    case 'multiply': {
      const [a, b] = problem.operands;
      return answerOf(decimalText(multiplyText(scaled(a), scaled(b)), a.scale + b.scale));
    }
    case 'divide': {
      if (options.decimal || hasDecimals(problem)) {
        return answerOf(divideDecimals(problem.operands, options.places));
      }
      const [a, b] = problem.operands;
      const { quotient, remainder } = divideText(scaled(a), scaled(b));
      return answerOf(quotient, remainder);
    }
    case 'factorial':
      return answerOf(factorialText(problem.n));
    case 'factorial-sum':
      return answerOf(factorialSumText(problem.n));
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
  const result = answer(problem, options);
  onProgress?.(1);
  return result;
}
