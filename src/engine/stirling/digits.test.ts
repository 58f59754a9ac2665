import fc from 'fast-check';
import { expect, test } from 'vitest';
import { factorialDigits, stirlingTerms } from './digits.ts';
import { estimate } from './series.ts';

const anyN = fc
  .integer({ min: 1, max: 15 })
  .chain((power) => fc.integer({ min: 2, max: 10 ** power }));

test('the count is the length of n! itself', () => {
  for (let n = 0, factorial = 1n; n <= 1500; factorial *= BigInt(++n)) {
    expect(factorialDigits(n), `${n}!`).toBe(BigInt(String(factorial).length));
  }
});

test.each([
  [1e7, 65_657_060n],
  // The first n at which Stirling's formula without corrections is one short.
  [6_561_101_970_383, 81_244_041_273_654n],
  [1e15, 14_565_705_518_096_757n],
])('%i! has %s digits', (n, digits) => {
  expect(factorialDigits(n)).toBe(digits);
});

test('an estimate is within its stated error of a much finer one, and gives the same count', () => {
  const total = ({ main, root, correction }: ReturnType<typeof estimate>) =>
    main + root + correction;
  fc.assert(
    fc.property(anyN, (n) => {
      const rough = estimate(BigInt(n), 96n);
      const fine = total(estimate(BigInt(n), 256n));
      expect(Math.abs(Number(total(rough) - (fine >> 160n)))).toBeLessThan(Number(rough.error));
      expect(factorialDigits(n)).toBe((fine >> 256n) + 1n);
    }),
    { seed: 4, numRuns: 300 },
  );
});

test('the series gives log₁₀ 10! to 25 places', () => {
  const { main, root, correction } = estimate(10n, 128n);
  expect(((main + root + correction) * 10n ** 25n) >> 128n).toBe(65597630328767937511747612n);
});

test('the terms have four places, or as many as it takes to see the floor', () => {
  expect(stirlingTerms(10)).toEqual({
    main: '5.6571',
    root: '0.8991',
    correction: '0.0036',
    total: '6.5598',
  });
  expect(stirlingTerms(2).main).toBe('-0.2665');
  expect(stirlingTerms(6_561_101_970_383).total).toBe('81244041273653.00000000000001');
});

test('the printed terms add up to the printed total, whose floor gives the count', () => {
  fc.assert(
    fc.property(anyN, (n) => {
      const terms = stirlingTerms(n);
      const parts = [terms.main, terms.root, terms.correction, terms.total].map((text) =>
        text.split('.'),
      );
      const [main, root, correction, total] = parts.map((part) => BigInt(part.join('')));
      expect(new Set(parts.map(([, places]) => places.length)).size).toBe(1);
      expect(main + root + correction).toBe(total);
      expect(BigInt(parts[3][0]) + 1n).toBe(factorialDigits(n));
    }),
    { seed: 4, numRuns: 300 },
  );
});
