/**
 * Long division whose "digits" are blocks of many limbs. Each block of the quotient is estimated by
 * multiplying with the divisor's reciprocal, and is then off by at most 1. The exact remainder
 * corrects it, so the answer never rests on the estimate.
 */
import { add, subtract } from './add.ts';
import { compare, ONE, shifted, trimmed, ZERO, type Limbs } from './limbs.ts';
import { multiply } from './multiply.ts';
import { stage, type Progress } from './progress.ts';
import { reciprocal } from './reciprocal.ts';

export interface Division {
  readonly quotient: Limbs;
  readonly remainder: Limbs;
}

const GUARD_LIMBS = 2;

function corrected(dividend: Limbs, divisor: Limbs, guess: Limbs, progress?: Progress): Division {
  let quotient = guess;
  let taken = multiply(quotient, divisor, progress);
  while (compare(taken, dividend) > 0) {
    quotient = subtract(quotient, ONE);
    taken = subtract(taken, divisor);
  }
  let remainder = subtract(dividend, taken);
  while (compare(remainder, divisor) >= 0) {
    quotient = add(quotient, ONE);
    remainder = subtract(remainder, divisor);
  }
  return { quotient, remainder };
}

export function divideNewton(dividend: Limbs, divisor: Limbs, progress?: Progress): Division {
  if (compare(dividend, divisor) < 0) return { quotient: ZERO, remainder: dividend };
  const length = dividend.length - divisor.length + 1;
  // Two blocks halve the reciprocal, which pays unless the quotient is much the shorter.
  const blocks = Math.max(Math.ceil(length / divisor.length), 3 * length > divisor.length ? 2 : 1);
  const block = Math.ceil(length / blocks);
  const precision = block + GUARD_LIMBS;
  // The reciprocal takes about as long as one block.
  const share = 1 / (blocks + 1);
  const leading = shifted(divisor, precision - divisor.length);
  const inverse = reciprocal(leading, stage(progress, 0, share));

  const quotient = new Uint16Array(length);
  let remainder = shifted(dividend, -length);
  for (let end = length, done = share; end > 0; end -= block, done += share) {
    const start = Math.max(0, end - block);
    const broughtDown = new Uint16Array(end - start + remainder.length);
    broughtDown.set(dividend.subarray(start, end));
    broughtDown.set(remainder, end - start);
    const part = trimmed(broughtDown);

    const top = shifted(part, GUARD_LIMBS - divisor.length);
    const scaled = multiply(top, inverse, stage(progress, done, done + 0.4 * share));
    const guess = shifted(scaled, -precision - GUARD_LIMBS);
    const step = corrected(part, divisor, guess, stage(progress, done + 0.4 * share, done + share));
    quotient.set(step.quotient, start);
    remainder = step.remainder;
  }
  return { quotient: trimmed(quotient), remainder };
}
