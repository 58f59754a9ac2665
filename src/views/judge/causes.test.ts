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
  ['999 + 1', '1000', '000', 'final-carry-lost'],
  ['4219 / 6', '703 1', '73 1', 'inner-zero-omitted'],
])('%s is %s, and %s looks like %s', (problem, expected, given, id) => {
  expect(causes(problem, expected, given)).toContain(SENTENCES[id]);
});

test.each(['40916', 'Segmentation fault', '<b>', '1 2', '1e999'])('%s gets no guess', (given) => {
  expect(causes('835 * 49', '40915', given)).toEqual([]);
});

test('a wrong last digit of a long number is not put down to floating point', () => {
  expect(causes('23!', '25852016738884976640000', '25852016738884976640001')).toEqual([]);
});
