// The vector form of src/engine/fast/transform/cells.ts. Places are in bytes; a limb takes two.
import { add, CELL, subtract } from './complex';

const BASE = 10000;
/** Adding 1.5·2^52 leaves a whole number of either sign in the low bits of a double. */
const TO_LOW_BITS: f64 = 6755399441055744;

function fourBalancedLimbs(at: usize): v128 {
  const largestKept = i32x4.splat(BASE / 2 - 1);
  const limbs = v128.load16x4_u(at);
  // A comparison gives −1 where it holds.
  const lends = i32x4.gt_s(limbs, largestKept);
  const receives = i32x4.gt_s(v128.load16x4_u(at - 2), largestKept);
  return i32x4.sub(i32x4.sub(limbs, v128.and(lends, i32x4.splat(BASE))), receives);
}

function storeTwoCells(at: usize, parts: v128): void {
  v128.store(at, f64x2.convert_low_i32x4_s(parts));
  v128.store(at, f64x2.convert_low_i32x4_s(v128.shuffle<i64>(parts, parts, 1, 1)), CELL);
}

/** Reads 2·count limbs, and the zero that must stand before them. */
export function loadCells(limbs: usize, cells: usize, count: usize): void {
  const end = cells + count * CELL;
  for (; cells < end; cells += 4 * CELL, limbs += 8) {
    const low = fourBalancedLimbs(limbs);
    const high = fourBalancedLimbs(limbs + 2 * count);
    storeTwoCells(cells, v128.shuffle<i32>(low, high, 0, 4, 1, 5));
    storeTwoCells(cells + 2 * CELL, v128.shuffle<i32>(low, high, 2, 6, 3, 7));
  }
}

/** Carries along both halves at once, and returns what the low half owes the high one. */
export function unloadCells(limbs: usize, cells: usize, count: usize, scale: f64): f64 {
  const scales = f64x2.splat(scale);
  const end = cells + count * CELL;
  let carry = f64x2(0, 0);
  for (; cells < end; cells += CELL, limbs += 2) {
    const column = f64x2.nearest(f64x2.mul(v128.load(cells), scales));
    // The half keeps a multiple of the base from rounding to just below its quotient.
    const nudged = add(add(column, f64x2(0.5, 0.5)), carry);
    const total = add(add(column, f64x2(TO_LOW_BITS, TO_LOW_BITS)), carry);
    carry = f64x2.floor(f64x2.mul(nudged, f64x2(1.0 / BASE, 1.0 / BASE)));
    const limb = subtract(total, f64x2.mul(carry, f64x2(BASE, BASE)));
    v128.store16_lane(limbs, limb, 0);
    v128.store16_lane(limbs + 2 * count, limb, 4);
  }
  return f64x2.extract_lane(carry, 0);
}
