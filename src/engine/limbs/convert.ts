import { trimmed, type Limbs } from './limbs.ts';
import type { Whole } from './whole.ts';

/** In bases 100, 1000, … a limb packs several decimal digits. */
export function isPacked(base: number): boolean {
  return base >= 100;
}

/** How many characters one limb takes when it is printed in full. */
export function limbWidth(base: number): number {
  return isPacked(base) ? String(base).length - 1 : 1;
}

export function limbsOf(decimalDigits: string, base: number): number[] {
  if (base !== 10 && !isPacked(base)) {
    const text = BigInt(decimalDigits).toString(base);
    return Array.from(text, (digit) => parseInt(digit, base)).reverse();
  }
  const width = limbWidth(base);
  const limbs: number[] = [];
  for (let end = decimalDigits.length; end > 0; end -= width) {
    limbs.push(Number(decimalDigits.slice(Math.max(0, end - width), end)));
  }
  return limbs;
}

/** Halving keeps the conversion well below quadratic time. */
export function valueOf(limbs: readonly Whole[], base: number): bigint {
  if (limbs.length <= 32) {
    return limbs.reduceRight<bigint>((value, limb) => value * BigInt(base) + BigInt(limb), 0n);
  }
  const half = limbs.length >> 1;
  const high = valueOf(limbs.slice(half), base);
  return high * BigInt(base) ** BigInt(half) + valueOf(limbs.slice(0, half), base);
}

/** One value as the working base writes it: letters past 9 up to base 36, decimal beyond. */
export function numeral(value: Whole, base: number): string {
  return base === 10 || isPacked(base) ? String(value) : value.toString(base).toUpperCase();
}

/** A limb with the leading zeros that it needs inside a number. */
export function paddedNumeral(limb: Whole, base: number): string {
  return numeral(limb, base).padStart(limbWidth(base), '0');
}

/** A whole array as the working base writes it. */
export function numeralOfLimbs(limbs: Limbs, base: number): string {
  const [top, ...rest] = trimmed(limbs).reverse();
  return numeral(top, base) + rest.map((limb) => paddedNumeral(limb, base)).join('');
}

export function decimalOf(limbs: Limbs, base: number): string {
  if (base === 10 || isPacked(base)) return numeralOfLimbs(limbs, base);
  return valueOf(limbs, base).toString();
}
