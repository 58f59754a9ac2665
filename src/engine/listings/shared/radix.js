import { BASE } from './settings.js';

// @piece rebase
export function rebase(a, from, to) {
  const c = [0n];
  for (let carry of [...a].reverse()) {
    for (let i = 0; i < c.length; i++) {
      c[i] = c[i] * from + carry;
      carry = c[i] / to;
      c[i] %= to;
    }
    for (; carry > 0n; carry = carry / to) c.push(carry % to);
  }
  return c;
}

// @piece toLimbs
export function toLimbs(text) {
  return rebase([...text].reverse().map(BigInt), 10n, BASE);
}

// @piece toText
export function toText(c) {
  return rebase(c, BASE, 10n).reverse().join('');
}
