import { add } from '../../add/listings/add.js';
import { multiplyShort } from '../../mul-short/listings/mul-short.js';
import { toInteger } from '../../../listings/shared/input.js';
import { toText } from '../../../listings/shared/decimal.js';

// @piece factorialSum
export function factorialSum(n) {
  let term = [1n];
  let total = [n > 0n ? 1n : 0n]; // @start
  for (let k = 2n; k <= n; k++) {
    term = multiplyShort(term, k); // @factor
    total = add(total, term); // @accumulate
  }
  return total;
}

// @piece solve
export function solve(x) {
  return toText(factorialSum(toInteger(x, 1e5)));
}
