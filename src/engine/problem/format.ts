import { PREFIXES } from './numeral.ts';
import { isArithmetic, type FactorialOperation, type Operand, type Problem } from './problem.ts';

export interface Signs {
  readonly decimalMark: string;
  readonly times: string;
  readonly divide: string;
}

function formatWhole(digits: string, prefixBase?: number): string {
  if (!prefixBase) return digits;
  return PREFIXES[prefixBase] + BigInt(digits).toString(prefixBase).toUpperCase();
}

function formatMagnitude({ digits, scale }: Operand, mark: string, prefixBase?: number): string {
  if (scale === 0) return formatWhole(digits, prefixBase);
  const padded = digits.padStart(scale + 1, '0');
  return padded.slice(0, -scale) + mark + padded.slice(-scale);
}

/**
 * Tidy text that parses back to the same problem in a style with this decimal mark.
 * Digits are never grouped, since a group mark may be another style's decimal mark.
 */
export function formatProblem(problem: Problem, { decimalMark, times, divide }: Signs): string {
  if (!isArithmetic(problem)) {
    return formatFactorial(problem.operation, formatWhole(String(problem.n), problem.prefixBase));
  }
  const sign = { add: '+', subtract: '−', multiply: times, divide }[problem.operation];
  const operands = problem.operands.map((operand, index) => {
    const magnitude = formatMagnitude(operand, decimalMark, problem.prefixBase);
    if (!operand.negative) return magnitude;
    return index === 0 ? `−${magnitude}` : `(−${magnitude})`;
  });
  return operands.join(` ${sign} `);
}

/** How each kind of factorial problem is written around its `n`. */
export function formatFactorial(operation: FactorialOperation, n: string): string {
  if (operation === 'factorial') return `${n}!`;
  return operation === 'factorial-sum' ? `1! + … + ${n}!` : `digits(${n}!)`;
}
