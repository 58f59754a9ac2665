/**
 * A whole number without a sign, in base 10^4: lowest limb first, every limb below the base, and no
 * zero limb at the top, so zero is empty. Limbs are never changed once returned; views may share them.
 */
export type Limbs = Uint16Array;

export const BASE = 10_000;
export const LIMB_DIGITS = 4;
export const ZERO: Limbs = new Uint16Array(0);
export const ONE: Limbs = Uint16Array.of(1);

export function trimmed(limbs: Uint16Array): Limbs {
  let length = limbs.length;
  while (length > 0 && limbs[length - 1] === 0) length--;
  return length === limbs.length ? limbs : limbs.subarray(0, length);
}

/** Negative, zero or positive, as a is below, equal to or above b. */
export function compare(a: Limbs, b: Limbs): number {
  if (a.length !== b.length) return a.length - b.length;
  let i = a.length - 1;
  while (i >= 0 && a[i] === b[i]) i--;
  return i < 0 ? 0 : a[i] - b[i];
}

/** ⌊a · BASE^places⌋, for places of either sign. */
export function shifted(a: Limbs, places: number): Limbs {
  if (places <= 0 || a.length === 0) return a.subarray(-places);
  const result = new Uint16Array(a.length + places);
  result.set(a, places);
  return result;
}
