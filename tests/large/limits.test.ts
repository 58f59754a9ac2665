/** The fast path at the size limits: `npm run test:large`. */
import { describe, expect, test } from 'vitest';
import { parseLimbs, printLimbs } from '../../src/engine/fast/convert.ts';
import { decimalQuotient } from '../../src/engine/fast/decimal-quotient.ts';
import { multiplyTransform } from '../../src/engine/fast/multiply-transform.ts';
import { solveFast } from '../../src/engine/fast/solve.ts';
import { plainKernel } from '../../src/engine/fast/transform/plain-kernel.ts';
import { loadSimdKernel } from '../../src/engine/fast/transform/simd-kernel.ts';
import * as whole from '../../src/engine/fast/whole.ts';
import { LIMITS } from '../../src/engine/problem/limits.ts';
import { factorialDigits } from '../../src/engine/stirling/digits.ts';
import { randomDigits, SHAPES } from '../support/shaped-digits.ts';

const MOST = LIMITS.operandDigits;
const PRIME = 2n ** 127n - 1n;

/** Shares nothing with the engine's own check, and is far quicker than BigInt on the whole text. */
function residue(digits: string): bigint {
  const unit = 10n ** 100n % PRIME;
  let result = 0n;
  for (let end = digits.length % 100 || 100; end <= digits.length; end += 100) {
    result = (result * unit + BigInt(digits.substring(end - 100, end))) % PRIME;
  }
  return result;
}

/** `toBe` would try to print the difference of millions of digits. */
function expectSameText(actual: string, expected: string) {
  expect(actual === expected).toBe(true);
}

describe.each(Object.keys(SHAPES))('%s', (name) => {
  const shape = SHAPES[name];

  // Unchecked, because the fallback would hide a rounding error.
  test.each([1e6, 3.6e6, MOST])('both kernels multiply and square %i digits', (digits) => {
    const [a, b] = [shape(digits), shape(digits - 4)];
    const [x, y] = [parseLimbs(a), parseLimbs(b)];
    for (const [other, text] of [
      [x, a],
      [y, b],
    ] as const) {
      const product = printLimbs(multiplyTransform(x, other, loadSimdKernel()!));
      expect(residue(product)).toBe((residue(a) * residue(text)) % PRIME);
      expectSameText(printLimbs(multiplyTransform(x, other, plainKernel())), product);
    }
  });

  test.each([1, 899, 900, 1e5, MOST / 2, MOST - 1])(
    'the longest dividend ÷ %i digits',
    (digits) => {
      const [a, b] = [SHAPES.nines(MOST), shape(digits)];
      const { quotient, remainder } = whole.divideText(a, b);
      expect((residue(quotient) * residue(b) + residue(remainder)) % PRIME).toBe(residue(a));
      expect(remainder.length <= b.length && remainder.padStart(b.length, '0') < b).toBe(true);
    },
  );
});

test('a million-digit product and quotient match BigInt digit for digit', () => {
  const [a, b] = [randomDigits(2e6), randomDigits(1e6)];
  const [x, y] = [BigInt(a), BigInt(b)];
  expectSameText(whole.multiplyText(a, b), String(x * y));
  expectSameText(whole.divideText(a, b).quotient, String(x / y));
});

test('the most addends of the most digits', () => {
  const addend = { negative: false, digits: SHAPES.nines(MOST), scale: 0 };
  const operands = Array.from({ length: LIMITS.addends }, () => addend);
  const { text } = solveFast({ operation: 'add', operands }, { decimal: false, places: 0 });
  expectSameText(text, `${addend.digits}00`);
});

test('the largest factorial and the largest sum of factorials', () => {
  let [product, sum] = [1n, 0n];
  for (let n = 1; n <= LIMITS.factorial; n++) {
    product = (product * BigInt(n)) % PRIME;
    if (n <= LIMITS.factorialSum) sum = (sum + product) % PRIME;
  }
  const factorial = whole.factorialText(LIMITS.factorial);
  expect(residue(factorial)).toBe(product);
  expect(BigInt(factorial.length)).toBe(factorialDigits(LIMITS.factorial));
  expect(residue(whole.factorialSumText(LIMITS.factorialSum))).toBe(sum);
});

test('the most places, with short and with the longest operands', () => {
  const { places } = LIMITS;
  expectSameText(
    decimalQuotient('1', '999983', places),
    `0.(${String(10n ** 999_982n / 999_983n).padStart(999_982, '0')})`,
  );
  expect(decimalQuotient('1'.repeat(MOST), '3'.repeat(MOST), places)).toBe('0.(3)');
  expectSameText(
    decimalQuotient('1'.repeat(MOST), `${'3'.repeat(MOST - 1)}4`, places),
    `0.${'3'.repeat(places)}...`,
  );
});
