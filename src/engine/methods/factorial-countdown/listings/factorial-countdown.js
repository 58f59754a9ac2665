import { digitsOf, fail } from '../../../listings/shared/input.js';
import { isLess } from '../../../listings/shared/limbs.js';
import { multiply } from '../../mul-rows/listings/mul-rows.js';
import { subtract } from '../../sub-regroup/listings/sub-regroup.js';
import { toLimbs, toText } from '../../../listings/shared/decimal.js';

// @piece factorial
export function factorial(n) {
  let c = [1n]; // @start
  while (isLess([1n], n)) {
    c = multiply(c, n); // @factor.n
    n = subtract(n, [1n]); // @decrement
  }
  return c; // @result
}

// @piece solve
export function solve(x) {
  if (Number(x) < 0) fail('A negative number has no factorial.');
  return toText(factorial(toLimbs(digitsOf(x))));
}
