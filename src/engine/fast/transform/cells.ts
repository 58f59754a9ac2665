/** Between limbs and complex cells. A cell is two doubles: the real part, then the imaginary. */
import { BASE, type Limbs } from '../limbs.ts';

const base = BASE;
const LARGEST_KEPT = BASE / 2 - 1;

/**
 * A limb of 5000 or more becomes negative and passes 1 up: 0|7000 is 1|−3000. Limbs between −5000
 * and 5000 make far smaller columns, and so smaller rounding errors.
 */
export function balancedLimb(limb: number, below: number): number {
  return limb - (base & ((LARGEST_KEPT - limb) >> 31)) + ((LARGEST_KEPT - below) >>> 31);
}

export function loadCells(limbs: Limbs, cells: Float64Array, count: number): void {
  cells.fill(0, 0, 2 * count);
  let below = 0;
  for (let i = 0; i <= limbs.length; i++) {
    const limb = i < limbs.length ? limbs[i] : 0;
    cells[i < count ? 2 * i : 2 * (i - count) + 1] = balancedLimb(limb, below);
    below = limb;
  }
}

export function unloadCells(
  limbs: Uint16Array,
  cells: Float64Array,
  count: number,
  scale: number,
): void {
  let carry = 0;
  for (let i = 0; i < limbs.length; i++) {
    const column = Math.floor(cells[i < count ? 2 * i : 2 * (i - count) + 1] * scale + 0.5) + carry;
    carry = Math.floor(column / base);
    limbs[i] = column - carry * base;
  }
}

/** Takes a carry of either sign in at one place. What runs off the top is dropped. */
export function carryFrom(limbs: Uint16Array, place: number, carry: number): void {
  for (; carry !== 0 && place < limbs.length; place++) {
    const column = limbs[place] + carry;
    carry = Math.floor(column / base);
    limbs[place] = column - carry * base;
  }
}
