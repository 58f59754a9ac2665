import { BASE } from '../../../listings/shared/settings.js';
import { isLess, trim, zeros } from '../../../listings/shared/limbs.js';
import { multiplyShort } from '../../mul-short/listings/mul-short.js';
import { subtract } from '../../sub-borrow/listings/sub-borrow.js';

// @piece firstPlace
export function firstPlace(a, b) {
  const i = Math.max(0, a.length - b.length);
  return i > 0 && isLess(a.slice(i), b) ? i - 1 : i;
}

// @piece leading
export function leading(a, skip) {
  return a.slice(skip).reduceRight((value, x) => value * BASE + x);
}

// @piece estimate
// Dropping the same low limbs from both never makes the guess too small.
export function estimate(left, b) {
  const kept = BASE <= 10n && b.at(-1) > 1n ? 1 : 2;
  const skip = Math.max(0, b.length - kept);
  const [top, bottom] = [leading(left, skip), leading(b, skip)];
  const guess = top / bottom;
  return guess < BASE ? guess : BASE - 1n;
}

// @piece divide
export function divide(a, b) {
  const first = firstPlace(a, b);
  const c = zeros(first + 1);
  let left = a.slice(first); // @take
  for (let i = first; i >= 0; i--) {
    if (i < first) left = trim([a[i], ...left]); // @bring-down
    if (isLess(left, b)) continue; // @zero
    c[i] = estimate(left, b); // @estimate
    let product = multiplyShort(b, c[i]);
    while (isLess(left, product)) {
      // @check
      c[i]--; // @correct
      product = subtract(product, b);
    }
    left = subtract(left, product); // @subtract
  }
  return [c, left]; // @remainder
}
