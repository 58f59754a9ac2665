import fc from 'fast-check';
import { expect, test } from 'vitest';
import { answerOf } from '../../engine/answer.ts';
import { digitRows, endsOf, partsOf } from './parts.ts';

const LONG = '123456789012' + '5'.repeat(30) + '210987654321';
const ENDS = '123456789012…210987654321';

test.each([
  [answerOf('-0.0(3)'), 'whole 0, lead 0, period 3'],
  [answerOf('1.(3)'), 'whole 1, period 3'],
  [answerOf('0.142...'), 'whole 0, fraction 142'],
  [answerOf('-328', '-2'), 'quotient 328, remainder 2'],
])('%o has the parts %s, and is short enough to stay whole', (answer, expected) => {
  const parts = partsOf(answer).map(({ name, digits }) => `${name} ${digits}`);
  expect(parts.join(', ')).toBe(expected);
  expect(endsOf(answer)).toEqual(answer);
});

test('shortening keeps the sign, the point, the period and the remainder', () => {
  expect(endsOf(answerOf(`-${LONG}.${LONG}(${LONG})`)).text).toBe(`-${ENDS}.${ENDS}(${ENDS})`);
  expect(endsOf(answerOf(LONG, LONG)).text).toBe(`${ENDS} r ${ENDS}`);
  expect(endsOf(answerOf('7...')).text).toBe('7...');
});

test('the rows hold every digit once, in order', () => {
  const digits = fc.stringMatching(/^[0-9]{1,60}$/, { size: 'max' });
  fc.assert(
    fc.property(digits, fc.option(digits), fc.integer({ min: 1, max: 30 }), (a, b, width) => {
      const rows = digitRows(partsOf(answerOf(a, b ?? undefined)), width);
      const text = Array.from({ length: rows.count }, (_, index) => rows.at(index))
        .map(({ part, start }) =>
          start === undefined ? '|' : part.digits.slice(start, start + width),
        )
        .join('');
      expect(text).toBe(b === null ? a : `|${a}|${b}`);
    }),
    { seed: 1 },
  );
});
