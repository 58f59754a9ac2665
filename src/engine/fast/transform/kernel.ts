/**
 * A number is a polynomial in its base, and a product of polynomials can be found from remainders.
 *
 * Load: 2n limbs become n complex cells, limb j + i·limb (j + n). That is the remainder by xⁿ − i,
 *   and it loses nothing while the product has at most 2n limbs.
 * Split: a remainder by x⁴ᵐ − s⁴ gives the four remainders by xᵐ − s, xᵐ − is, xᵐ + s and xᵐ + is.
 *   Each of those is split in turn, down to leaves of a few cells.
 * Multiply: matching leaves of the two factors are multiplied by the schoolbook method.
 * Join: the splits are undone, which leaves the column sums of the product, times 4 for each pass.
 * Unload: the columns are scaled, rounded to whole numbers and carried.
 */
import type { Limbs } from '../limbs.ts';
import type { Shape } from './shape.ts';

/**
 * Products have exactly as many limbs as both factors, so they may start with zeros. They and the
 * multiplier live in the kernel's own memory, and last only until it is next used.
 */
export interface Kernel {
  square(factor: Limbs, shape: Shape): Uint16Array;
  multiplierBy(factor: Limbs, shape: Shape): (other: Limbs) => Uint16Array;
}
