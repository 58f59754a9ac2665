import { answerOf, type Answer } from '../../../engine/answer.ts';
import { isPacked, limbsOf } from '../../../engine/limbs/convert.ts';
import { hasDecimals, type Problem } from '../../../engine/problem/problem.ts';
import type { MachineMistake } from '../ids.ts';

const USUAL_PACKED_BASE = 10_000;

export interface MachineResult {
  readonly id: MachineMistake;
  readonly answer: Answer;
}

/** 10^bits is a multiple of 2^bits, so only that many digits matter. */
function wrapped(sign: string, digits: string, bits: number): Answer {
  return answerOf(String(BigInt.asIntN(bits, BigInt(sign + digits.slice(-bits)))));
}

/** What a faulty program prints in place of the right answer. */
export function machineResults(problem: Problem, right: Answer, base = 10): MachineResult[] {
  const whole = /^(-?)(\d+)$/.exec(right.value);
  if (!whole || hasDecimals(problem) || problem.operation === 'factorial-digits') return [];
  const [, sign, digits] = whole;
  const limbs = limbsOf(digits, isPacked(base) ? base : USUAL_PACKED_BASE);
  const unpadded = answerOf(sign + limbs.reverse().join(''), right.remainder);
  const results: MachineResult[] = [{ id: 'limb-not-padded', answer: unpadded }];
  // Sums and products wrap alike wherever the overflow happens. A quotient does not.
  if (problem.operation === 'divide') return results;
  return [
    ...results,
    { id: 'int32-overflow', answer: wrapped(sign, digits, 32) },
    { id: 'int64-overflow', answer: wrapped(sign, digits, 64) },
  ];
}
