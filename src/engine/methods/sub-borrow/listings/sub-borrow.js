import { BASE } from '../../../listings/shared/settings.js';
import { trim, zeros } from '../../../listings/shared/limbs.js';

// @piece subtract
export function subtract(a, b) {
  const c = zeros(a.length);
  let borrow = 0n;
  for (let i = 0; i < a.length; i++) {
    let top = a[i] - borrow;
    borrow = top < (b[i] ?? 0n) ? 1n : 0n; // @borrow
    if (borrow) top += BASE; // @borrow.receive
    c[i] = top - (b[i] ?? 0n); // @difference
  }
  return trim(c);
}
