import { BASE } from '../../../listings/shared/settings.js';

// @piece toArray
export function toArray(head) {
  const c = [];
  for (let p = head; p; p = p.next) c.push(p.value);
  return c;
}

// @piece factorial
export function factorial(n) {
  const head = { value: 1n, next: null }; // @start
  let tail = head;
  for (let k = 2n; k <= n; k++) {
    // @factor
    let carry = 0n;
    for (let p = head; p; p = p.next) {
      p.value = p.value * k + carry; // @product
      carry = p.value / BASE; // @carry
      p.value %= BASE; // @carry.keep
    }
    while (carry > 0n) {
      tail.next = { value: carry % BASE, next: null }; // @unpack
      carry = carry / BASE; // @unpack.rest
      tail = tail.next;
    }
  }
  return toArray(head);
}
