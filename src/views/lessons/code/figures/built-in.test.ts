import { expect, test } from 'vitest';
import { factorialInTypes } from './built-in.ts';

const shown = (n) =>
  factorialInTypes(n).types.map(({ agreeing, parted }) => `${agreeing}|${parted}`);

// The held values are what g++ prints for int, long long and double.
test.each([
  [12, '479001600|', '479001600|', '479001600|'],
  [13, '|1932053504', '6227020800|', '6227020800|'],
  [21, '|-1195114496', '|-4249290049419214848', '51090942171709440000|'],
  [23, '|862453760', '|8128291617894825984', '2585201673888497|8212864'],
])('%i! parts from the true value where each type does', (n, ...held) => {
  expect(shown(n)).toEqual(held);
});

test('a double is rounded after every factor, as in a loop', () => {
  for (let n = 1, product = 1; n <= 40; product *= ++n) {
    const { exact, types } = factorialInTypes(n);
    expect(BigInt(exact) + types[2].error).toBe(BigInt(product));
  }
});
