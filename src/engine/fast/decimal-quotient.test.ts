import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decimalQuotient } from './decimal-quotient.ts';

/** One digit at a time, remembering every remainder. */
function longDivision(dividend: bigint, divisor: bigint, places: number): string {
  const seen = new Map<bigint, number>();
  let rest = dividend % divisor;
  let digits = '';
  while (rest !== 0n && !seen.has(rest) && digits.length < places) {
    seen.set(rest, digits.length);
    digits += (rest * 10n) / divisor;
    rest = (rest * 10n) % divisor;
  }
  const start = seen.get(rest);
  if (start !== undefined) digits = `${digits.slice(0, start)}(${digits.slice(start)})`;
  const ending = rest === 0n || start !== undefined ? '' : '...';
  return `${dividend / divisor}${digits && '.'}${digits}${ending}`;
}

function expectLongDivision(dividend: bigint, divisor: bigint, places: number) {
  expect(decimalQuotient(String(dividend), String(divisor), places)).toBe(
    longDivision(dividend, divisor, places),
  );
}

test('small quotients end, repeat or are cut just as in long division', () => {
  for (let divisor = 1n; divisor <= 130n; divisor++) {
    for (const dividend of [0n, 1n, 10n, 21n, 9773n]) {
      for (const places of [0, 1, 2, 3, 5, 6, 7, 100])
        expectLongDivision(dividend, divisor, places);
    }
  }
});

test('a long divisor that only nearly repeats is not taken to repeat', () => {
  const small = fc.bigInt({ min: 1n, max: 400n });
  const common = fc.tuple(fc.constantFrom(2n, 5n, 7n, 10n), fc.bigInt({ min: 0n, max: 120n }));
  const nudge = fc.constantFrom(0n, 1n);
  fc.assert(
    fc.property(
      small,
      small,
      common,
      nudge,
      nudge,
      fc.nat(130),
      (a, b, [base, power], up, down, places) =>
        expectLongDivision(a * base ** power + up, b * base ** power + down, places),
    ),
    { seed: 4, numRuns: 2000 },
  );
});

test('a period is found when it takes the very last place', () => {
  const nines = '9'.repeat(3000);
  expect(decimalQuotient('1', nines, 3000)).toBe(`0.(${'0'.repeat(2999)}1)`);
  expect(decimalQuotient('1', nines, 2999)).toBe(`0.${'0'.repeat(2999)}...`);
});
