import { BASE } from '../../../listings/shared/settings.js';
import { toInteger } from '../../../listings/shared/input.js';
import { toText } from '../../../listings/shared/decimal.js';

// @piece factorial
export function factorial(n) {
  const c = [1n]; // @start
  for (let k = 2n; k <= n; k++) {
    // @factor
    let carry = 0n;
    for (let i = 0; i < c.length; i++) {
      c[i] = c[i] * k + carry; // @product
      carry = c[i] / BASE; // @carry
      c[i] %= BASE; // @carry.keep
    }
    while (carry > 0n) {
      c.push(carry % BASE); // @unpack
      carry = carry / BASE; // @unpack.rest
    }
  }
  return c;
}

// @piece solve
export function solve(x) {
  return toText(factorial(toInteger(x, 1e6)));
}
