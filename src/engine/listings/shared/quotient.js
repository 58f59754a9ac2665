import { WITH_REMAINDER } from './settings.js';
import { digitsOf, fail, withSign } from './input.js';
import { divide } from '../../methods/div-subtract/listings/div-subtract.js';
import { toLimbs, toText } from './decimal.js';

// @piece solve
export function solve(x, y) {
  const a = toLimbs(digitsOf(x));
  const b = toLimbs(digitsOf(y));
  if (b.at(-1) === 0n) fail('Division by zero.');
  const minus = (x[0] === '-') !== (y[0] === '-'); // @sign
  const [c, left] = divide(a, b);
  const text = withSign(minus, toText(c));
  if (!WITH_REMAINDER) return text;
  return text + ' ' + withSign(x[0] === '-', toText(left));
}
