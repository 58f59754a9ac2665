/** Chooses how to multiply, and checks every product that went through floating point. */
import { multiplyKaratsuba } from './multiply-karatsuba.ts';
import { multiplySchoolbook } from './multiply-schoolbook.ts';
import { multiplyTransform } from './multiply-transform.ts';
import type { Limbs } from './limbs.ts';
import type { Progress } from './progress.ts';
import { residuesAgree } from './residue.ts';
import { THRESHOLDS } from './thresholds.ts';
import { plainKernel } from './transform/plain-kernel.ts';
import { loadSimdKernel } from './transform/simd-kernel.ts';
import type { Kernel } from './transform/kernel.ts';

export function multiplyChecked(a: Limbs, b: Limbs, kernel: Kernel, progress?: Progress): Limbs {
  const product = multiplyTransform(a, b, kernel, progress);
  return residuesAgree(a, b, product) ? product : multiplyKaratsuba(a, b);
}

let bestKernel: Kernel | undefined;

/** Pass the same array twice to square it, which saves a third of the work. */
export function multiply(a: Limbs, b: Limbs, progress?: Progress): Limbs {
  if (Math.min(a.length, b.length) < THRESHOLDS.transformLimbs) return multiplySchoolbook(a, b);
  bestKernel ??= loadSimdKernel() ?? plainKernel();
  return multiplyChecked(a, b, bestKernel, progress);
}
