import { add } from '../../methods/add/listings/add.js';
import { digitsOf, withSign } from './input.js';
import { isLess } from './limbs.js';
import { subtract } from '../../methods/sub-regroup/listings/sub-regroup.js';
import { toLimbs, toText } from './decimal.js';

// @piece difference
export function difference(a, b) {
  const minus = isLess(a, b);
  if (minus) [a, b] = [b, a]; // @swap
  return withSign(minus, toText(subtract(a, b)));
}

// @piece signedSum
export function signedSum(a, minusA, b, minusB) {
  if (minusA === minusB) {
    // @sign
    return withSign(minusA, toText(add(a, b)));
  }
  return minusA ? difference(b, a) : difference(a, b);
}

// @piece solve
export function solve(x, y) {
  const a = toLimbs(digitsOf(x));
  const b = toLimbs(digitsOf(y));
  return signedSum(a, x[0] === '-', b, y[0] === '-');
}
