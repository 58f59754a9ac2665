import { expect, test } from 'vitest';
import { SHAPES } from '../../../tests/support/shaped-digits.ts';
import { bigIntOf, limbsOf, parseLimbs } from './convert.ts';
import { divideNewton } from './divide-newton.ts';
import { reciprocal } from './reciprocal.ts';
import { THRESHOLDS } from './thresholds.ts';

test.each(Object.keys(SHAPES))('the reciprocal of %s is within 3', (name) => {
  const edge = 4 * THRESHOLDS.reciprocalLimbs;
  for (const digits of [edge, edge + 1, edge + 4, edge + 5, 2 * edge + 1, 3997, 4001, 4004]) {
    const divisor = parseLimbs(SHAPES[name](digits));
    const exact = 10n ** BigInt(8 * divisor.length) / bigIntOf(divisor);
    expect(Math.abs(Number(bigIntOf(reciprocal(divisor)) - exact))).toBeLessThan(3);
  }
});

test.each(Object.keys(SHAPES))('dividing by %s is exact next to a multiple', (name) => {
  for (const [quotientDigits, divisorDigits] of [
    [1, 901],
    [300, 2000],
    [1001, 1001],
    [2500, 404],
    [90, 1],
  ]) {
    const divisor = BigInt(SHAPES[name](divisorDigits));
    for (const shape of [SHAPES.random, SHAPES.nines, SHAPES['a power of ten']]) {
      const quotient = BigInt(shape(quotientDigits));
      for (const remainder of [0n, divisor / 2n, divisor - 1n]) {
        const result = divideNewton(limbsOf(quotient * divisor + remainder), limbsOf(divisor));
        expect([result.quotient, result.remainder].map(bigIntOf)).toEqual([quotient, remainder]);
      }
    }
  }
});
