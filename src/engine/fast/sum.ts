import { add, subtract } from './add.ts';
import { parseLimbs, printLimbs } from './convert.ts';
import { isNegative, magnitudeOf, withSign } from './decimal-text.ts';
import { compare, ZERO } from './limbs.ts';

export function sumByBigInt(terms: Iterable<string>): string {
  let total = 0n;
  for (const term of terms) total += BigInt(term);
  return String(total);
}

/** Signed terms of any length: the gains and the losses are totalled apart, then subtracted once. */
export function sumByLimbs(terms: Iterable<string>): string {
  let [gains, losses] = [ZERO, ZERO];
  for (const term of terms) {
    const limbs = parseLimbs(magnitudeOf(term));
    if (isNegative(term)) losses = add(losses, limbs);
    else gains = add(gains, limbs);
  }
  const negative = compare(gains, losses) < 0;
  const difference = negative ? subtract(losses, gains) : subtract(gains, losses);
  return withSign(negative, printLimbs(difference));
}
