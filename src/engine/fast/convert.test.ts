import { afterEach, expect, test, vi } from 'vitest';
import { randomDigits } from '../../../tests/support/shaped-digits.ts';
import { CHUNK_DIGITS, parseLimbs, printLimbs } from './convert.ts';

afterEach(() => vi.unstubAllGlobals());

test('text is cut into fours from the right, and inner limbs keep their zeros', () => {
  expect([...parseLimbs('40320')]).toEqual([320, 4]);
  expect([...parseLimbs('0')]).toEqual([]);
  expect(printLimbs(Uint16Array.of(320, 0, 4))).toBe('400000320');
});

test('every limb is printed and read back', () => {
  const limbs = new Uint16Array(10_000).map((_, limb) => limb);
  const text = [...limbs]
    .reverse()
    .map((limb) => String(limb).padStart(4, '0'))
    .join('');
  expect(printLimbs(limbs)).toBe(text);
  expect(parseLimbs(text)).toEqual(limbs);
});

test("limbs are printed without Node's Buffer, as in a browser", async () => {
  vi.resetModules();
  vi.stubGlobal('Buffer', undefined);
  const inBrowser = await import('./convert.ts');
  const digits = randomDigits(CHUNK_DIGITS + 7);
  expect(inBrowser.printLimbs(parseLimbs(digits))).toBe(digits);
});
