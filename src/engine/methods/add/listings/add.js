import { BASE } from '../../../listings/shared/settings.js';
import { zeros } from '../../../listings/shared/limbs.js';

// @piece add
export function add(a, b) {
  const c = zeros(Math.max(a.length, b.length));
  let carry = 0n;
  for (let i = 0; i < c.length; i++) {
    c[i] = (a[i] ?? 0n) + (b[i] ?? 0n) + carry; // @column
    carry = c[i] / BASE; // @carry
    c[i] %= BASE; // @carry.keep
  }
  if (carry > 0n) c.push(carry); // @unpack.whole
  return c;
}

// @piece addAll
export function addAll(rows) {
  const c = zeros(Math.max(...rows.map((r) => r.length)));
  let carry = 0n;
  for (let i = 0; i < c.length; i++) {
    for (const row of rows) c[i] += row[i] ?? 0n; // @column.terms
    c[i] += carry; // @column.carried
    carry = c[i] / BASE; // @carry
    c[i] %= BASE; // @carry.keep
  }
  while (carry > 0n) {
    c.push(carry % BASE); // @unpack
    carry = carry / BASE; // @unpack.rest
  }
  return c;
}
