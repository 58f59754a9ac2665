import { afterEach, describe, expect, test, vi } from 'vitest';
import { randomDigits, SHAPES } from '../../../tests/support/shaped-digits.ts';
import { bigIntOf, parseLimbs } from './convert.ts';
import { multiplyKaratsuba } from './multiply-karatsuba.ts';
import { multiplyTransform } from './multiply-transform.ts';
import { multiplyChecked } from './multiply.ts';
import { residuesAgree } from './residue.ts';
import { THRESHOLDS } from './thresholds.ts';
import type { Kernel } from './transform/kernel.ts';
import { plainKernel } from './transform/plain-kernel.ts';
import * as rounding from './transform/rounding.ts';
import { capacityOf, shapeFor } from './transform/shape.ts';
import { loadSimdKernel } from './transform/simd-kernel.ts';

const limbsOfLength = (length: number, shape = SHAPES.random) => parseLimbs(shape(4 * length));

function expectProduct(product: Uint16Array, a: Uint16Array, b: Uint16Array) {
  expect(bigIntOf(product)).toBe(bigIntOf(a) * bigIntOf(b));
  expect(product.at(-1)).not.toBe(0);
}

afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
});

// Unchecked, because the fallback would hide a broken kernel.
describe.each([
  ['plain', plainKernel()],
  ['SIMD', loadSimdKernel()!],
])('the %s kernel', (_, kernel) => {
  test.each(Object.keys(SHAPES))('fills each transform to the brim with %s', (name) => {
    for (let limbs = 2; limbs < 1600;) {
      const full = capacityOf(shapeFor(limbs));
      const [a, b] = [full >> 1, full - (full >> 1)].map((n) => limbsOfLength(n, SHAPES[name]));
      expectProduct(multiplyTransform(a, b, kernel), a, b);
      expectProduct(multiplyTransform(a, a, kernel), a, a);
      expectProduct(multiplyTransform(b, b, kernel), b, b);
      limbs = full + 1;
    }
  });

  test('multiplies a long factor in pieces, even pieces of zeros', () => {
    for (const shape of [SHAPES.random, SHAPES.nines, SHAPES['one past a power of ten']]) {
      const [a, b] = [limbsOfLength(7000, shape), limbsOfLength(90, shape)];
      expectProduct(multiplyTransform(b, a, kernel), a, b);
    }
  });

  test('is given only halves whose rounding is proved safe', () => {
    vi.spyOn(rounding, 'roundsSafely').mockImplementation((a, b) => a.length * b.length < 10_000);
    const multiplierBy = vi.spyOn(kernel, 'multiplierBy');
    for (const shape of [SHAPES.random, SHAPES['a power of ten']]) {
      const a = limbsOfLength(333, shape);
      expectProduct(multiplyTransform(a, a, kernel), a, a);
    }
    expect(Math.max(...multiplierBy.mock.calls.map(([factor]) => factor.length))).toBeLessThan(100);
  });
});

describe('the residue check', () => {
  const [a, b] = [limbsOfLength(1024), limbsOfLength(1501)];

  test('accepts the true product, and notices a change in any one limb', () => {
    const product = multiplyKaratsuba(a, b);
    expect(residuesAgree(a, b, product)).toBe(true);
    expect(residuesAgree(a, a, multiplyKaratsuba(a, a))).toBe(true);
    const unnoticed = [...product.keys()].filter((place) =>
      residuesAgree(a, b, product.with(place, product[place] ^ 1)),
    );
    expect(unnoticed).toEqual([]);
  });

  test('replaces the product of a faulty kernel with the true one', () => {
    const sound = plainKernel();
    const spoil = (product: Uint16Array) => product.with(700, product[700] ^ 1);
    const faulty: Kernel = {
      square: (factor, shape) => spoil(sound.square(factor, shape)),
      multiplierBy: (factor, shape) => (other) => spoil(sound.multiplierBy(factor, shape)(other)),
    };
    for (const other of [a, b]) {
      expect(multiplyTransform(a, other, faulty)).not.toEqual(multiplyTransform(a, other, sound));
      expectProduct(multiplyChecked(a, other, faulty), a, other);
    }
  });
});

test.each(Object.keys(SHAPES))('Karatsuba multiplies %s around its threshold', (name) => {
  const edge = THRESHOLDS.karatsubaLimbs;
  for (const [m, n] of [
    [edge - 1, edge],
    [edge, edge],
    [2 * edge + 1, 2 * edge],
    [edge, 9 * edge],
  ]) {
    const [a, b] = [limbsOfLength(m, SHAPES[name]), limbsOfLength(n, SHAPES[name])];
    expectProduct(multiplyKaratsuba(a, b), a, b);
  }
});

const refuse = function () {
  throw new Error('Refused by the content security policy');
};

test.each([
  ['WebAssembly is missing', undefined],
  ['WebAssembly is refused', { Module: refuse, Instance: refuse }],
])('products are right where %s', async (_, stub) => {
  const [a, b] = [randomDigits(3000, 1), randomDigits(3000, 2)];
  vi.resetModules();
  vi.stubGlobal('WebAssembly', stub);
  expect(loadSimdKernel()).toBeUndefined();
  const { multiplyText } = await import('./whole.ts');
  expect(multiplyText(a, b)).toBe(String(BigInt(a) * BigInt(b)));
});
