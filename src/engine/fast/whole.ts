/**
 * Whole-number arithmetic on signed decimal text without leading zeros. Each operation takes
 * doubles, then BigInt, then limbs, as its operands grow.
 */
import { parseLimbs, printLimbs } from './convert.ts';
import { isNegative, magnitudeOf, withSign } from './decimal-text.ts';
import { divideByBlocks, type TextDivision } from './divide-blocks.ts';
import { divideNewton } from './divide-newton.ts';
import type { Limbs } from './limbs.ts';
import { multiply } from './multiply.ts';
import { multiplySchoolbook } from './multiply-schoolbook.ts';
import type { Progress } from './progress.ts';
import { sumByLimbs } from './sum.ts';
import { THRESHOLDS } from './thresholds.ts';

export type { TextDivision };
export { factorialText } from './factorial.ts';
export { factorialSumText } from './factorial-sum.ts';

function bothFitDoubles(a: string, b: string): boolean {
  return a.length <= THRESHOLDS.doubleDigits && b.length <= THRESHOLDS.doubleDigits;
}

export function addText(a: string, b: string): string {
  if (bothFitDoubles(a, b)) return String(Number(a) + Number(b));
  if (a.length + b.length < THRESHOLDS.addDigits) return String(BigInt(a) + BigInt(b));
  return sumByLimbs([a, b]);
}

export function subtractText(a: string, b: string): string {
  if (bothFitDoubles(a, b)) return String(Number(a) - Number(b));
  if (a.length + b.length < THRESHOLDS.addDigits) return String(BigInt(a) - BigInt(b));
  return sumByLimbs([a, withSign(!isNegative(b), magnitudeOf(b))]);
}

function signedProduct(a: string, b: string, method: (x: Limbs, y: Limbs) => Limbs): string {
  const [first, second] = [magnitudeOf(a), magnitudeOf(b)];
  const x = parseLimbs(first);
  const y = first === second ? x : parseLimbs(second);
  return withSign(isNegative(a) !== isNegative(b), printLimbs(method(x, y)));
}

export function multiplyText(a: string, b: string, progress?: Progress): string {
  const digits = a.length + b.length;
  if (digits <= THRESHOLDS.doubleDigits) return String(Number(a) * Number(b));
  if (digits < THRESHOLDS.multiplyDigits) return String(BigInt(a) * BigInt(b));
  return signedProduct(a, b, (x, y) => multiply(x, y, progress));
}

/** Takes quadratic time at every size, for comparing with `multiplyText`. */
export function multiplySchoolbookText(a: string, b: string): string {
  return signedProduct(a, b, multiplySchoolbook);
}

function divideMagnitudes(a: string, b: string, progress?: Progress): TextDivision {
  if (a.length < b.length) return { quotient: '0', remainder: a };
  if (b.length < THRESHOLDS.newtonDigits) return divideByBlocks(a, b, progress);
  const { quotient, remainder } = divideNewton(parseLimbs(a), parseLimbs(b), progress);
  return { quotient: printLimbs(quotient), remainder: printLimbs(remainder) };
}

/** Truncates toward zero, so the remainder has the sign of a. The divisor must not be zero. */
export function divideText(a: string, b: string, progress?: Progress): TextDivision {
  if (bothFitDoubles(a, b)) {
    const x = Number(a);
    const y = Number(b);
    const remainder = x % y;
    return { quotient: String((x - remainder) / y), remainder: String(remainder) };
  }
  if (a.length < THRESHOLDS.divideDigits && b.length < THRESHOLDS.divideDigits) {
    const x = BigInt(a);
    const y = BigInt(b);
    const quotient = x / y;
    return { quotient: String(quotient), remainder: String(x - quotient * y) };
  }
  const { quotient, remainder } = divideMagnitudes(magnitudeOf(a), magnitudeOf(b), progress);
  return {
    quotient: withSign(isNegative(a) !== isNegative(b), quotient),
    remainder: withSign(isNegative(a), remainder),
  };
}
