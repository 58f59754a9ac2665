/**
 * Why rounding gives the true columns. Let u = 2^−53, and |a| be the Euclidean length of a's
 * balanced limbs. These are relative errors, in units of u:
 *
 *   a root            2.5   1.07 from its angle, 1.42 from a sine and a cosine good to one ulp
 *   times a root      2.24  √5, for any complex product
 *   a pass            6.74  both of those, and two additions
 *   a leaf of k cells 4.74 + √2·(k + 1), for one root and sums of k products
 *
 * A split pass is twice a unitary map, so the relative errors of the passes add up, in Euclidean
 * length. By Cauchy–Schwarz, the errors at any one place of all the leaf products total at most
 * 4^passes·|a|·|b| times the relative errors of the two splits and the leaf. Joining sums those
 * places with weights of size 4^−passes, and adds its own passes' error. So no column is off by
 * more than |a|·|b|·u·(3·passes·pass + leaf), and below ½ it rounds to the true whole number.
 */
import { BASE, type Limbs } from '../limbs.ts';
import { balancedLimb } from './cells.ts';
import type { Shape } from './shape.ts';

const UNIT = 2 ** -53;
const ROOT_PRODUCT = 4.74;
const PASS = ROOT_PRODUCT + 2;
/** Short of ½ by far more than the products of errors that the bound leaves out. */
const SAFE_ERROR = 0.499;

/** The most that a column can be off, given the squared lengths of the factors. */
export function errorBound(squaresOfA: number, squaresOfB: number, shape: Shape): number {
  const leaf = ROOT_PRODUCT + Math.SQRT2 * (shape.leaf + 1);
  return Math.sqrt(squaresOfA * squaresOfB) * UNIT * (3 * shape.passes * PASS + leaf);
}

export function sumOfSquares(limbs: Limbs): number {
  let sum = 0;
  let below = 0;
  for (let i = 0; i < limbs.length; i++) {
    const balanced = balancedLimb(limbs[i], below);
    sum += balanced * balanced;
    below = limbs[i];
  }
  return sum + balancedLimb(0, below);
}

function largestSumOfSquares(limbs: Limbs): number {
  return limbs.length * (BASE / 2) ** 2 + 1;
}

/** The limbs themselves are read only when their number alone does not settle it. */
export function roundsSafely(a: Limbs, b: Limbs, shape: Shape): boolean {
  return (
    errorBound(largestSumOfSquares(a), largestSumOfSquares(b), shape) < SAFE_ERROR ||
    errorBound(sumOfSquares(a), sumOfSquares(b), shape) < SAFE_ERROR
  );
}
