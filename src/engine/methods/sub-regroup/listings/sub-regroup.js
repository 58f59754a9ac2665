import { BASE } from '../../../listings/shared/settings.js';
import { trim, zeros } from '../../../listings/shared/limbs.js';

// @piece subtract
export function subtract([...a], b) {
  const c = zeros(a.length);
  for (let i = 0; i < a.length; i++) {
    if (a[i] < (b[i] ?? 0n)) {
      let k = i + 1;
      while (a[k] === 0n) k++;
      for (; k > i; k--) {
        a[k] -= 1n; // @borrow.lend
        a[k - 1] += BASE; // @borrow.receive
      }
    }
    c[i] = a[i] - (b[i] ?? 0n); // @difference
  }
  return trim(c);
}
