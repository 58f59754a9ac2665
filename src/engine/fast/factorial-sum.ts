/**
 * 1! + … + n! by binary splitting. A run such as 4, 5, 6 has the product 4·5·6 and the sum
 * 4 + 4·5 + 4·5·6. Two runs side by side have the sum: left sum + left product · right sum.
 */
import { add } from './add.ts';
import { limbsOf, printLimbs } from './convert.ts';
import type { Limbs } from './limbs.ts';
import { multiply } from './multiply.ts';
import { stage, type Progress } from './progress.ts';
import { THRESHOLDS } from './thresholds.ts';

interface Run<Value> {
  readonly product: Value;
  readonly sum: Value;
}

function runInDoubles(first: number, last: number): Run<number> {
  let product = 1;
  let sum = 0;
  for (let k = first; k <= last; k++) sum += product *= k;
  return { product, sum };
}

/** No fewer than the digits of the run's product. */
function digitsOfRun(first: number, last: number): number {
  return (last - first + 1) * Math.log10(last + 1);
}

function runInBigInt(first: number, last: number): Run<bigint> {
  if (digitsOfRun(first, last) <= THRESHOLDS.doubleDigits) {
    const { product, sum } = runInDoubles(first, last);
    return { product: BigInt(product), sum: BigInt(sum) };
  }
  const middle = (first + last) >> 1;
  const left = runInBigInt(first, middle);
  const right = runInBigInt(middle + 1, last);
  return { product: left.product * right.product, sum: left.sum + left.product * right.sum };
}

/** The product is put off until it is asked for, since no run that ends at n needs one. */
interface LongRun {
  readonly product: () => Limbs;
  readonly sum: Limbs;
}

function runInLimbs(first: number, last: number, progress?: Progress): LongRun {
  if (digitsOfRun(first, last) <= THRESHOLDS.treeDigits) {
    const { product, sum } = runInBigInt(first, last);
    return { product: () => limbsOf(product), sum: limbsOf(sum) };
  }
  const middle = (first + last) >> 1;
  const left = runInLimbs(first, middle, stage(progress, 0, 0.45));
  const right = runInLimbs(middle + 1, last, stage(progress, 0.45, 0.9));
  const leftProduct = left.product();
  const sum = add(left.sum, multiply(leftProduct, right.sum, stage(progress, 0.9, 1)));
  return { product: () => multiply(leftProduct, right.product()), sum };
}

export function factorialSumText(n: number, progress?: Progress): string {
  const digits = digitsOfRun(1, n);
  if (digits <= THRESHOLDS.doubleDigits) return String(runInDoubles(1, n).sum);
  if (n < THRESHOLDS.limbFactorialSum) return String(runInBigInt(1, n).sum);
  return printLimbs(runInLimbs(1, n, progress).sum);
}
