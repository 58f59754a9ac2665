import { plus, quotientOf, remainderOf, times, type Whole } from './whole.ts';

/**
 * A magnitude, lowest limb first, each limb from 0 to base − 1. Zero is `[0]`. There is no leading
 * zero limb, except that a decimal keeps its zeros up to the ones place: 0.05 is `[5, 0, 0]`.
 */
export type Limbs = readonly number[];

/** The length without leading zero limbs, but at least `least`. */
export function trimmedLength(limbs: readonly Whole[], least = 1): number {
  let length = limbs.length;
  while (length > least && limbs[length - 1] === 0) length--;
  return length;
}

export function trimmed(limbs: Limbs): number[] {
  return limbs.slice(0, trimmedLength(limbs));
}

export function isZero(limbs: readonly Whole[]): boolean {
  return limbs.every((limb) => limb === 0);
}

export function zeros(count: number): number[] {
  return new Array<number>(count).fill(0);
}

export function paddedTo(limbs: Limbs, length: number): number[] {
  return limbs.concat(zeros(Math.max(0, length - limbs.length)));
}

/** Multiplies by base^places. */
export function shifted(limbs: Limbs, places: number): Limbs {
  return isZero(limbs) ? limbs : zeros(places).concat(limbs);
}

/** The highest place at which two arrays of one length differ, or −1. */
export function highestDifference(a: Limbs, b: Limbs): number {
  let place = a.length - 1;
  while (place >= 0 && a[place] === b[place]) place--;
  return place;
}

export function isLess(a: Limbs, b: Limbs): boolean {
  if (a.length !== b.length) return a.length < b.length;
  const place = highestDifference(a, b);
  return place >= 0 && a[place] < b[place];
}

/** a − b, where a ≥ b. */
export function difference(a: Limbs, b: Limbs, base: number): Limbs {
  let borrow = 0;
  const result = a.map((limb, place) => {
    const value = limb - borrow - (b[place] ?? 0);
    borrow = value < 0 ? 1 : 0;
    return value + borrow * base;
  });
  return trimmed(result);
}

/** a × one limb. */
export function multiple(a: Limbs, factor: number, base: number): Limbs {
  let carry: Whole = 0;
  const result = a.map((limb) => {
    const total = plus(times(limb, factor), carry);
    carry = quotientOf(total, base);
    return remainderOf(total, base);
  });
  return trimmed([...result, Number(carry)]);
}
