/**
 * Newton's iteration x → x + x·(1 − d·x) doubles the correct digits of 1/d.
 * For d = 7: 0.14 leaves 1 − 0.98 = 0.02, and 0.14 + 0.14·0.02 = 0.1428.
 */
import { add, subtract } from './add.ts';
import { bigIntOf, limbsOf } from './convert.ts';
import { BASE, compare, ONE, shifted, type Limbs } from './limbs.ts';
import { multiply } from './multiply.ts';
import { stage, type Progress } from './progress.ts';
import { THRESHOLDS } from './thresholds.ts';

/** BASE^(2·size) ÷ divisor to within 3, where `size` is the divisor's length. */
export function reciprocal(divisor: Limbs, progress?: Progress): Limbs {
  const size = divisor.length;
  if (size <= THRESHOLDS.reciprocalLimbs) {
    return limbsOf(BigInt(BASE) ** BigInt(2 * size) / bigIntOf(divisor));
  }
  // Two limbs more than half, because the top limb may be as small as 1.
  const half = (size >> 1) + 2;
  const rough = reciprocal(shifted(divisor, half - size), stage(progress, 0, 0.5));

  const one = shifted(ONE, size + half);
  const nearOne = multiply(divisor, rough, stage(progress, 0.5, 0.8));
  const tooLarge = compare(nearOne, one) > 0;
  const miss = tooLarge ? subtract(nearOne, one) : subtract(one, nearOne);
  // The low limbs of the miss cannot reach the result.
  const product = multiply(rough, shifted(miss, 2 - half), stage(progress, 0.8, 1));
  const step = shifted(product, -half - 2);
  return (tooLarge ? subtract : add)(shifted(rough, size - half), step);
}
