/** Every limb times every limb, a column at a time: 12|34 × 56|78 has columns 34·78, 12·78 + 34·56, 12·56. */
import { BASE, trimmed, type Limbs } from './limbs.ts';

/** A column is exact in a double while the shorter factor has under 9·10^7 limbs. */
export function multiplySchoolbook(a: Limbs, b: Limbs): Limbs {
  const base = BASE;
  const product = new Uint16Array(a.length + b.length);
  let carry = 0;
  for (let place = 0; place < product.length; place++) {
    const last = Math.min(place, b.length - 1);
    let column = 0;
    for (let j = Math.max(0, place - a.length + 1); j <= last; j++) column += a[place - j] * b[j];
    column += carry;
    carry = Math.floor(column / base);
    product[place] = column - carry * base;
  }
  return trimmed(product);
}
