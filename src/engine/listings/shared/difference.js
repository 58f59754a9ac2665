import { digitsOf } from './input.js';
import { signedSum } from './sum.js';
import { toLimbs } from './decimal.js';

// @piece solve
export function solve(x, y) {
  const a = toLimbs(digitsOf(x));
  const b = toLimbs(digitsOf(y));
  // Subtracting a number is adding its opposite.
  return signedSum(a, x[0] === '-', b, y[0] !== '-');
}
