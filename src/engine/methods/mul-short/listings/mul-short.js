import { BASE } from '../../../listings/shared/settings.js';
import { digitsOf, toInteger, withSign } from '../../../listings/shared/input.js';
import { toLimbs, toText } from '../../../listings/shared/decimal.js';
import { trim, zeros } from '../../../listings/shared/limbs.js';

// @piece multiplyShort
export function multiplyShort(a, b) {
  const c = zeros(a.length);
  let carry = 0n;
  for (let i = 0; i < a.length; i++) {
    c[i] = a[i] * b + carry; // @product
    carry = c[i] / BASE; // @carry
    c[i] %= BASE; // @carry.keep
  }
  while (carry > 0n) {
    c.push(carry % BASE); // @unpack
    carry = carry / BASE; // @unpack.rest
  }
  return trim(c);
}

// @piece solve
export function solve(x, y) {
  const a = toLimbs(digitsOf(x));
  const b = toInteger(digitsOf(y), 2 ** 32 - 1);
  const minus = (x[0] === '-') !== (y[0] === '-'); // @sign
  return withSign(minus, toText(multiplyShort(a, b)));
}
