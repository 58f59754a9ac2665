/**
 * Three half-size products for four: 12 × 34 is 1·3 hundreds, 2·4 ones, and
 * (1 + 2)(3 + 4) − 1·3 − 2·4 tens. Nothing is rounded, so this is the fallback for a transform that
 * fails its check. BigInt could not be: some browsers stop it near 300,000 digits.
 */
import { add, addInto, subtract } from './add.ts';
import { trimmed, type Limbs } from './limbs.ts';
import { multiplySchoolbook } from './multiply-schoolbook.ts';
import { THRESHOLDS } from './thresholds.ts';

export function multiplyKaratsuba(a: Limbs, b: Limbs): Limbs {
  if (Math.min(a.length, b.length) < THRESHOLDS.karatsubaLimbs) return multiplySchoolbook(a, b);
  const half = Math.max(a.length, b.length) >> 1;
  const [aLow, aHigh] = [trimmed(a.subarray(0, half)), a.subarray(half)];
  const [bLow, bHigh] = [trimmed(b.subarray(0, half)), b.subarray(half)];
  const low = multiplyKaratsuba(aLow, bLow);
  const high = multiplyKaratsuba(aHigh, bHigh);
  const all = multiplyKaratsuba(add(aLow, aHigh), add(bLow, bHigh));

  const product = new Uint16Array(a.length + b.length);
  product.set(low);
  addInto(product, subtract(all, add(low, high)), half);
  addInto(product, high, 2 * half);
  return trimmed(product);
}
