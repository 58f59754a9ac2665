import { digitsOf, withSign } from './input.js';
import { multiply } from '../../methods/mul-rows/listings/mul-rows.js';
import { toLimbs, toText } from './decimal.js';

// @piece solve
export function solve(x, y) {
  const a = toLimbs(digitsOf(x));
  const b = toLimbs(digitsOf(y));
  const minus = (x[0] === '-') !== (y[0] === '-'); // @sign
  return withSign(minus, toText(multiply(a, b)));
}
