/** A transform has leaf · 4^passes cells. Leaves of several sizes keep the padding under a third. */
export interface Shape {
  readonly leaf: number;
  readonly passes: number;
  readonly cells: number;
}

export const LARGEST_LEAF = 11;
const SMALLEST_LEAF = 3;

/** The most limbs that two factors may have together: balancing can add one to each. */
export function capacityOf(shape: Shape): number {
  return 2 * shape.cells - 1;
}

/** The smallest shape for factors with this many limbs together. */
export function shapeFor(limbs: number): Shape {
  for (let passes = 1, leaves = 4; ; passes++, leaves *= 4) {
    const leaf = Math.max(SMALLEST_LEAF, Math.ceil((limbs + 1) / (2 * leaves)));
    if (leaf <= LARGEST_LEAF) return { leaf, passes, cells: leaf * leaves };
  }
}
