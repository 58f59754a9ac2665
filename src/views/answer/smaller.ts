import { isArithmetic, type Operand, type Problem } from '../../engine/problem/problem.ts';

const DIGITS_KEPT = { add: [5, 5, 5], subtract: [5, 4], multiply: [4, 3], divide: [5, 2] };
const SMALL_N = { factorial: 10, 'factorial-sum': 5, 'factorial-digits': 100 };

function leading({ negative, digits, scale }: Operand, length: number): Operand {
  return { negative, digits: digits.slice(0, length), scale: Math.min(scale, 1) };
}

/** A problem of the same kind that fits on a sheet, made from the operands' first digits. */
export function smallerProblem(problem: Problem): Problem {
  if (!isArithmetic(problem)) return { ...problem, n: SMALL_N[problem.operation] };
  const lengths = DIGITS_KEPT[problem.operation];
  const kept = problem.operands.slice(0, lengths.length);
  return { ...problem, operands: kept.map((operand, index) => leading(operand, lengths[index])) };
}
