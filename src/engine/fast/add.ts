/** Column addition and subtraction. Carries are computed without branching, as they are random. */
import { BASE, trimmed, type Limbs } from './limbs.ts';

/** Adds addend · BASE^offset to a total that has room for the result. */
export function addInto(total: Uint16Array, addend: Limbs, offset: number): void {
  const base = BASE;
  let carry = 0;
  let place = offset;
  for (let i = 0; i < addend.length; i++, place++) {
    const column = total[place] + addend[i] + carry;
    carry = (base - 1 - column) >>> 31;
    total[place] = column - (base & -carry);
  }
  if (carry === 0) return;
  while (total[place] === base - 1) total[place++] = 0;
  total[place]++;
}

export function add(a: Limbs, b: Limbs): Limbs {
  if (a.length < b.length) return add(b, a);
  if (b.length === 0) return a;
  const total = new Uint16Array(a.length + 1);
  total.set(a);
  addInto(total, b, 0);
  return trimmed(total);
}

/** For a ≥ b. */
export function subtract(a: Limbs, b: Limbs): Limbs {
  if (b.length === 0) return a;
  const base = BASE;
  const rest = a.slice();
  let borrow = 0;
  let place = 0;
  for (; place < b.length; place++) {
    const column = rest[place] - b[place] - borrow;
    borrow = column >>> 31;
    rest[place] = column + (base & -borrow);
  }
  if (borrow === 1) {
    while (rest[place] === 0) rest[place++] = base - 1;
    rest[place]--;
  }
  return trimmed(rest);
}
