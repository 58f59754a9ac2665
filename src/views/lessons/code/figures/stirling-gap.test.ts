import { expect, test } from 'vitest';
import { gapAt } from './stirling-gap.ts';

test.each([
  [1, 0n, 1n],
  [10, 7n, 7n],
  [6_561_101_970_383, 81_244_041_273_653n, 81_244_041_273_654n],
])('for %d! Stirling counts %s digits of %s', (n, estimated, counted) => {
  const { stirling, exact } = gapAt(n);
  expect([stirling.digits, exact.digits]).toEqual([estimated, counted]);
});

test('writes enough places to tell the two values apart', () => {
  expect(gapAt(1).stirling.text).toBe('−0.0352');
  expect(gapAt(10).exact.text).toBe(Math.log10(3_628_800).toFixed(4));
  const { stirling, exact } = gapAt(6_561_101_970_383);
  expect(stirling.text).toMatch(/^81244041273652\.9{14}/);
  expect(exact.text).toMatch(/^81244041273653\.0{14}\d*[1-9]/);
});
