import { BASE } from '../../../listings/shared/settings.js';
import { trim, zeros } from '../../../listings/shared/limbs.js';

// @piece multiply
export function multiply(a, b) {
  const c = zeros(a.length + b.length);
  for (let j = 0; j < b.length; j++) {
    for (let i = 0; i < a.length; i++) {
      c[i + j] += a[i] * b[j]; // @product.cell
      c[i + j + 1] += c[i + j] / BASE; // @carry.next
      c[i + j] %= BASE; // @carry.keep
    }
  }
  return trim(c);
}
