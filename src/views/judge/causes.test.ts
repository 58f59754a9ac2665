import { expect, test } from 'vitest';
import { en } from '../../language/en/index.ts';
import { STYLES } from '../../paper/styles.ts';
import { likelyCauses } from './causes.ts';

const SENTENCES = { ...en.answer.causes, ...en.mistakes.explanations };
const causes = (problem, expected, given) =>
  likelyCauses({ problem, expected, given }, STYLES.us, en);

test.each([
  ['1000 - 999', '1', '0001', 'leadingZeros'],
  ['25 - 25', '0', '-0', 'minusZero'],
  ['3 - 25', '-22', '22', 'sign'],
  ['835 * 49', '40915', '51904', 'reversed'],
  ['7546 / 23', '328 2', '328', 'noRemainder'],
  ['1 + 2', '3', 'Case 1: 3', 'extraText'],
  ['23!', '25852016738884976640000', '25852016738884978212864', 'floating'],
  ['23!', '25852016738884976640000', '2.5852e+22', 'floating'],
  ['23!', '25852016738884976640000', '25852016738884978000000', 'floating'],
  ['13!', '6227020800', '1932053504', 'int32-overflow'],
  ['21!', '51090942171709440000', '-4249290049419214848', 'int64-overflow'],
  ['8!', '40320', '4320', 'limb-not-padded'],
  ['358 - 362', '-4', '996', 'noSwap'],
  ['5 - 6', '-1', '9999', 'noSwap'],
  ['835 * 49', '40915', '39515', 'overwritten'],
  ['835 * 49', '40915', '33445', 'overwritten'],
  ['999 + 1', '1000', '000', 'final-carry-lost'],
  ['4219 / 6', '703 1', '73 1', 'inner-zero-omitted'],
])('%s is %s, and %s looks like %s', (problem, expected, given, id) => {
  expect(causes(problem, expected, given)).toContain(SENTENCES[id]);
});

// What C++ programs with these bugs print, in base 10^9.
const NINES = 10n ** 90n - 1n;
test.each([
  [123456789n, 987654321n, '-67153019', 'cell32'],
  [12345678901n, 98765432109n, '1176112044644-78547375', 'cell32'],
  [NINES, NINES, `${'9'.repeat(79)}81553255925-709551616${'0'.repeat(80)}1`, 'cell64'],
])('overflow inside the loop of %s × %s is recognised', (a, b, given, id) => {
  expect(causes(`${a} * ${b}`, String(a * b), given)).toContain(SENTENCES[id]);
});

test('a factorial whose limb times k passes 32 bits is recognised', () => {
  expect(causes('13!', '6227020800', '1932053504')).toContain(SENTENCES.cell32);
});

test.each(['40916', 'Segmentation fault', '<b>', '1 2', '1e999'])('%s gets no guess', (given) => {
  expect(causes('835 * 49', '40915', given)).toEqual([]);
});

test('a wrong last digit of a long number is not put down to floating point', () => {
  expect(causes('23!', '25852016738884976640000', '25852016738884976640001')).toEqual([]);
});

test('a factorial that keeps one limb of each last carry is recognised', () => {
  expect(causes('15!', '1307674368000', '307674368000')).toContain(SENTENCES.carryCut);
});
