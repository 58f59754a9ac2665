import { BASE, WITH_REMAINDER } from '../../../listings/shared/settings.js';
import { digitsOf, fail, toInteger, withSign } from '../../../listings/shared/input.js';
import { toLimbs, toText } from '../../../listings/shared/decimal.js';
import { trim, zeros } from '../../../listings/shared/limbs.js';

// @piece divideShort
export function divideShort(a, b) {
  const c = zeros(a.length);
  let left = 0n;
  for (let i = a.length - 1; i >= 0; i--) {
    const part = left * BASE + a[i]; // @divide
    c[i] = part / b; // @divide.limb
    left = part % b; // @pass
  }
  return [trim(c), left]; // @remainder
}

// @piece solve
export function solve(x, y) {
  const a = toLimbs(digitsOf(x));
  const b = toInteger(digitsOf(y), 2 ** 32 - 1);
  if (b === 0n) fail('Division by zero.');
  const minus = (x[0] === '-') !== (y[0] === '-'); // @sign
  const [c, left] = divideShort(a, b);
  const text = withSign(minus, toText(c));
  if (!WITH_REMAINDER) return text;
  return text + ' ' + withSign(x[0] === '-', String(left));
}
