import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { randomDigits, SHAPES } from '../../../tests/support/shaped-digits.ts';
import { CHUNK_DIGITS } from './convert.ts';
import { THRESHOLDS } from './thresholds.ts';
import * as whole from './whole.ts';

function expectBigIntAnswers(a: string, b: string) {
  const [x, y] = [BigInt(a), BigInt(b)];
  expect(whole.addText(a, b)).toBe(String(x + y));
  expect(whole.subtractText(a, b)).toBe(String(x - y));
  expect(whole.multiplyText(a, b)).toBe(String(x * y));
  if (y === 0n) return;
  expect(whole.divideText(a, b)).toEqual({ quotient: String(x / y), remainder: String(x % y) });
}

const around = (size: number) => [size - 1, size, size + 1];
const shapes = Object.values(SHAPES);
const signed = (maxLength: number) =>
  fc
    .tuple(
      fc.constantFrom('', '-'),
      fc.constantFrom(...shapes),
      fc.integer({ min: 1, max: maxLength }),
    )
    .map(([sign, shape, length]) => sign + shape(length));

describe('the four operations agree with BigInt', () => {
  test('on every pair from −12 to 12, with no −0', () => {
    for (let a = -12; a <= 12; a++) {
      for (let b = -12; b <= 12; b++) expectBigIntAnswers(String(a), String(b));
    }
  });

  test.each([20, 1200, 5000])('on signed, shaped operands of up to %i digits', (length) => {
    fc.assert(fc.property(signed(length), signed(length), expectBigIntAnswers), {
      seed: 4,
      numRuns: 200,
    });
  });

  test('on a long number with zero, one, itself and its negative', () => {
    const long = randomDigits(4000);
    for (const other of ['0', '1', '-1', long, `-${long}`]) {
      expectBigIntAnswers(long, other);
      expectBigIntAnswers(other, `-${long}`);
    }
  });

  const { doubleDigits, addDigits, multiplyDigits, divideDigits, newtonDigits } = THRESHOLDS;
  const { blockDigits, transformLimbs, pieceLimbs, pieceRatio, reciprocalLimbs } = THRESHOLDS;
  test.each([
    ['doubles', doubleDigits, doubleDigits],
    ['products in doubles', doubleDigits - 7, 7],
    ['sums in limbs', addDigits / 2, addDigits / 2],
    ['products in limbs', multiplyDigits / 2, multiplyDigits / 2],
    ['division by blocks', divideDigits, 40],
    ['a whole number of blocks', 7 * blockDigits, blockDigits],
    ["Newton's division", 2 * newtonDigits, newtonDigits],
    ["Newton's step", 1000 + 4 * (reciprocalLimbs - 2) * 2, 1004],
    ['the transform', 1000, 4 * (transformLimbs - 1)],
    ['pieces by length', 4 * pieceLimbs, 100],
    ['pieces by ratio', 1004 * pieceRatio, 1004],
  ])('around the threshold for %s', (_, first, second) => {
    for (const shape of [SHAPES.random, SHAPES.nines, SHAPES['P² − P + 1']]) {
      for (const m of around(first)) {
        for (const n of around(second)) expectBigIntAnswers(shape(m), shape(n));
      }
    }
  });

  test('where the text crosses from one chunk to the next', () => {
    for (const length of [...around(CHUNK_DIGITS), CHUNK_DIGITS + 4]) {
      expectBigIntAnswers(randomDigits(length), '9'.repeat(30));
      expect(whole.addText('9'.repeat(length), '1')).toBe('1' + '0'.repeat(length));
      expect(whole.subtractText('1' + '0'.repeat(length), '1')).toBe('9'.repeat(length));
    }
  });
});

test('the schoolbook product agrees with BigInt', () => {
  const agrees = (a: string, b: string) => {
    expect(whole.multiplySchoolbookText(a, b)).toBe(String(BigInt(a) * BigInt(b)));
  };
  fc.assert(fc.property(signed(600), signed(600), agrees), {
    seed: 4,
    examples: [
      ['0', '-5'],
      ['0', '0'],
    ],
  });
});

test('factorials and their sums match a running product, on both sides of each threshold', () => {
  const edges = [
    THRESHOLDS.primeFactorial,
    THRESHOLDS.limbFactorialSum,
    625,
    1024,
    47 * 47,
    10_000,
  ];
  const checked = new Set(edges.flatMap(around));
  expect([whole.factorialText(0), whole.factorialSumText(0)]).toEqual(['1', '0']);
  for (let n = 1, product = 1n, sum = 0n; n <= 10_001; n++) {
    product *= BigInt(n);
    sum += product;
    if (n > 150 && !checked.has(n)) continue;
    expect(whole.factorialText(n), `${n}!`).toBe(String(product));
    expect(whole.factorialSumText(n), `sum to ${n}!`).toBe(String(sum));
  }
});
