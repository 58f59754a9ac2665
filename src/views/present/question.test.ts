import { expect, test } from 'vitest';
import { traced } from '../../../tests/support/traces.ts';
import { en } from '../../language/en/index.ts';
import { narrate } from '../../language/narration/narrate.ts';
import { plainText } from '../../language/spans.ts';
import { STYLES } from '../../paper/styles.ts';
import { questionAt } from './question.ts';

function asked(text, step, options) {
  const trace = traced(text, options);
  const style = STYLES[options.style ?? 'us'];
  const question = questionAt(trace, step, style, narrate(trace, step, style, en).equation);
  return question && `${plainText(question.equation)} (${question.asks})`;
}

test.each([
  ['478+356', 'us', 1, '8 + 6 = ? (result)'],
  ['478+356', 'us', 2, '14 = ? + ? (carry)'],
  ['5003-1847', 'us', 1, '5003 ? 1847 (compare)'],
  ['55-55', 'us', 1, '55 ? 55 (compare)'],
  ['55-55', 'us', 4, undefined],
  ['12-345', 'us', 5, undefined],
  ['5003-1847', 'us', 2, '3 − 7 (enough)'],
  ['5003-1847', 'us', 3, '10 − 1 = ?;  0 + 10 = ? (regroup)'],
  ['5003-1847', 'ru', 2, '3 − 7 (enough)'],
  ['5003-1847', 'ru', 4, '0 − 1 − 4 (enough)'],
  ['5003-1847', 'ru', 8, '5 − 1 − 1 (enough)'],
  ['5003-1847', 'us', 6, '9 − 4 (enough)'],
  ['5003-1847', 'fr', 4, '0 − 1 − 4 (enough)'],
  ['5003-1847', 'de', 3, '7 + ? = 13 (result)'],
  ['4218/6', 'ru', 2, '42 : 6 → ? (times)'],
  ['4218/6', 'ru', 6, '1 : 6 → ? (times)'],
  ['7546/23', 'us', 17, '328 × 23 + ? = 7546 (remainder)'],
  ['7546/23', 'us', 5, undefined],
  ['7546/23', 'us', 8, undefined],
  ['1/0.6', 'us', 11, undefined],
])('%s in the %s style asks step %i as %s', (text, style, step, expected) => {
  expect(asked(text, step, { style })).toBe(expected);
});

test('a trial is asked the same way whether it fits or not', () => {
  const options = { method: 'div-subtract' };
  expect(asked('7546/23', 2, options)).toBe('7546 − 2300 (enough)');
  expect(asked('7546/23', 5, options)).toBe('646 − 2300 (enough)');
});
