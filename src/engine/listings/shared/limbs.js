// @piece zeros
export function zeros(count) {
  return Array(count).fill(0n);
}

// @piece trim
export function trim(c) {
  while (c.length > 1 && c.at(-1) === 0n) {
    c.pop(); // @trim
  }
  return c;
}

// @piece isLess
export function isLess(a, b) {
  if (a.length !== b.length) {
    return a.length < b.length; // @compare-lengths
  }
  for (let i = a.length - 1; i >= 0; i--) {
    if (a[i] !== b[i]) return a[i] < b[i]; // @compare-limbs
  }
  return false; // @compare-equal
}
