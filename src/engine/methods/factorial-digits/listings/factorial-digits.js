import { fail, readWords, toInteger } from '../../../listings/shared/input.js';

// @piece sureFloor
export function sureFloor(x) {
  // Below 10^8, no log10(n!) is near enough to a whole number to be miscounted.
  if (x < 1e8) return Math.floor(x);
  const error = x * 1e-15;
  if (Math.floor(x - error) !== Math.floor(x + error)) {
    fail('A double is too coarse to count these digits.');
  }
  return Math.floor(x);
}

// @piece factorialDigits
export function factorialDigits(n) {
  if (n < 2) return 1; // @digit-count-one
  const power = n * Math.log10(n / Math.E); // @term-main
  const root = Math.log10(2 * Math.PI * n) / 2; // @term-root
  const correction = 1 / (12 * n * Math.LN10); // @term-correction
  const total = power + root + correction; // @term-total
  return sureFloor(total) + 1; // @digit-count
}

// @piece main
readWords().then(([count, ...words]) => {
  if (words.length !== Number(count)) fail('The count does not match the cases.');
  for (const word of words) {
    const n = Number(toInteger(word, 1e15));
    console.log(String(factorialDigits(n)));
  }
});
