import { expect, test } from 'vitest';
import { SHAPES } from '../../../../tests/support/shaped-digits.ts';
import { parseLimbs } from '../convert.ts';
import { balancedLimb, loadCells } from './cells.ts';
import { walkTree } from './plain-kernel.ts';
import { rootsFor } from './roots.ts';
import { errorBound, roundsSafely, sumOfSquares } from './rounding.ts';
import { shapeFor } from './shape.ts';

test('balanced limbs run from −5000 to 5000', () => {
  expect([balancedLimb(4999, 4999), balancedLimb(4999, 5000)]).toEqual([4999, 5000]);
  expect([balancedLimb(5000, 0), balancedLimb(9999, 9999)]).toEqual([-5000, 0]);
  expect(sumOfSquares(parseLimbs('70000002'))).toBe(1 + 3000 ** 2 + 2 ** 2);
});

test.each(Object.keys(SHAPES))('the columns of %s, squared, stay within the bound', (name) => {
  const limbs = parseLimbs(SHAPES[name](40_000));
  const shape = shapeFor(2 * limbs.length);
  const cells = new Float64Array(2 * shape.cells);
  loadCells(limbs, cells, shape.cells);
  walkTree(cells, shape, cells);
  const columns = cells.map((cell) => cell / 4 ** shape.passes);
  const error = Math.max(...columns.map((column) => Math.abs(column - Math.round(column))));
  expect(error).toBeLessThan(errorBound(sumOfSquares(limbs), sumOfSquares(limbs), shape));
});

test('any three million digits are safe in one transform, but not any ten million', () => {
  const isSafe = (digits: number) => {
    const worst = new Uint16Array(digits / 4).fill(4999);
    return roundsSafely(worst, worst, shapeFor(2 * worst.length));
  };
  expect([isSafe(3e6), isSafe(1e7)]).toEqual([true, false]);
});

test('every root is as close as the bound assumes', () => {
  const one = 2n ** 100n;
  const twoPi = (62831853071795864769252867665590057684n * one) / 10n ** 37n;
  const roots = rootsFor(5);
  let worst = 0;
  for (let at = 0; at < 2046; at += 2) {
    const steps = Math.round((Math.atan2(roots[at + 1], roots[at]) / (2 * Math.PI)) * 4 ** 6);
    const angle = (twoPi * BigInt(steps)) / 4n ** 6n;
    // Taylor's series for the cosine and the sine.
    const exact = [0n, 0n];
    for (let k = 0, term = one; term !== 0n; term = (term * angle) / (one * BigInt(++k))) {
      exact[k % 2] += k % 4 < 2 ? term : -term;
    }
    const errors = exact.map((part, i) => Number(part - BigInt(roots[at + i] * 2 ** 100)));
    worst = Math.max(worst, Math.hypot(...errors) / 2 ** 47);
  }
  expect(worst).toBeLessThan(2.5);
});
