import { describe, expect, test } from 'vitest';
import { stepsOf, traced } from '../../../tests/support/traces.ts';

const eventsOf = (trace, kind) => [...trace].filter((event) => event.kind === kind);
const fieldOf = (trace, kind, field) => eventsOf(trace, kind).map((event) => event[field]);
const kindsOf = (trace) => [...trace].map((event) => event.kind).join(' ');

describe('adding', () => {
  test('478 + 356 sums 14, 13 and 8, and each carry is a step', () => {
    const trace = traced('478+356');
    expect(fieldOf(trace, 'column', 'total')).toEqual([14, 13, 8]);
    expect(kindsOf(trace)).toBe('column carry column carry column');
  });

  test('a last carry becomes a new limb, or several', () => {
    expect(traced('999+1').eventAt(6)).toMatchObject({ kind: 'unpack', at: 3, limb: 1 });
    expect(fieldOf(traced('1+1+1+1+1', { base: 2 }), 'unpack', 'limb')).toEqual([0, 1]);
  });
});

describe('subtracting', () => {
  test('9000 − 584 regroups one hop at a time', () => {
    const trace = traced('9000-584');
    const tops = [2, 3, 4].map((step) => trace.stateAt(step).arrays.a.toReversed().join('·'));
    expect(tops).toEqual(['8·10·0·0', '8·9·10·0', '8·9·9·10']);
    expect(fieldOf(trace, 'borrow', 'from')).toEqual([3, 2, 1]);
  });

  test('5003 − 1847 passes a borrow on from each column in turn', () => {
    const trace = traced('5003-1847', { method: 'sub-borrow' });
    expect(fieldOf(trace, 'borrow', 'from')).toEqual([1, 2, 3]);
    expect(fieldOf(trace, 'difference', 'value')).toEqual([6, 5, 1, 3]);
  });

  test('comparing, swapping, the minus and trimming are steps', () => {
    expect(kindsOf(traced('5-6'))).toBe('compare swap difference negate');
    expect(eventsOf(traced('1000-999'), 'trim')).toEqual([{ kind: 'trim', count: 3, length: 1 }]);
  });
});

describe('multiplying', () => {
  test('835 × 49 accumulates at i + j, then carries 4, 5, 8 and 4', () => {
    const trace = traced('835*49', { method: 'mul-deferred' });
    expect(stepsOf(trace).map((step) => trace.stateAt(step).arrays.c.join('·'))).toEqual([
      '0·0·0·0·0',
      '45·0·0·0·0',
      '45·27·0·0·0',
      '45·27·72·0·0',
      '45·47·72·0·0',
      '45·47·84·0·0',
      '45·47·84·32·0',
      '5·51·84·32·0',
      '5·1·89·32·0',
      '5·1·9·40·0',
      '5·1·9·0·4',
    ]);
    expect(fieldOf(trace, 'carry', 'amount')).toEqual([4, 5, 8, 4]);
  });

  test('carrying at once leaves one limb in a cell before the next product', () => {
    const trace = traced('835*49', { method: 'mul-eager' });
    expect(trace.stateAt(2).arrays.c).toEqual([5, 4, 0, 0, 0]);
    expect(fieldOf(trace, 'product', 'total')).toEqual([45, 31, 75, 21, 19, 40]);
  });

  test('the rows of 835 × 49 are 7515 and 33400, and Germany starts with the larger', () => {
    const rowsOf = (trace) =>
      trace.stateAt(trace.length).rows.map((row) => row.toReversed().join(''));
    expect(rowsOf(traced('835*49'))).toEqual(['7515', '33400']);
    expect(rowsOf(traced('835*49', { style: 'de' }))).toEqual(['33400', '7515']);
  });

  test('China and Russia set trailing zeros aside', () => {
    expect(eventsOf(traced('3600*240', { style: 'cn' }), 'product')).toHaveLength(4);
    expect(fieldOf(traced('3600*240', { style: 'ru' }), 'append-zeros', 'count')).toEqual([3]);
  });

  test('5189 × 10 passes 90, 89, 18 and 51, then unpacks 5', () => {
    const trace = traced('5189*10', { method: 'mul-short' });
    expect(fieldOf(trace, 'product', 'total')).toEqual([90, 89, 18, 51]);
    expect(fieldOf(trace, 'unpack', 'limb')).toEqual([5]);
  });

  test('a product of two nine-digit limbs is exact', () => {
    const trace = traced('999999999*999999999', { method: 'mul-deferred', base: 1e9 });
    expect(fieldOf(trace, 'product', 'value')).toEqual([999999998000000001n]);
  });
});

describe('dividing', () => {
  test('7546 ÷ 23 fits 3, 2 and 8 times, and each failed trial is a step', () => {
    const failed = eventsOf(traced('7546/23', { method: 'div-subtract' }), 'trial').filter(
      ({ fits }) => !fits,
    );
    expect(
      failed.map(({ shift, count, left }) => [shift, count, left.toReversed().join('')]),
    ).toEqual([
      [2, 3, '646'],
      [1, 2, '186'],
      [0, 8, '2'],
    ]);
  });

  test('852 ÷ 3 passes 2 and then 1 along', () => {
    expect(fieldOf(traced('852/3', { method: 'div-short' }), 'divide', 'part')).toEqual([
      8, 25, 12,
    ]);
  });

  test('4500 ÷ 501 guesses 9 and corrects it to 8', () => {
    const trace = traced('4500/501');
    expect(kindsOf(trace)).toBe('take estimate check correct check subtract remainder');
    expect(fieldOf(trace, 'check', 'guess')).toEqual([9, 8]);
  });

  test('a zero in the quotient is a step', () => {
    expect(fieldOf(traced('4218/6'), 'zero', 'at')).toEqual([1]);
  });

  test('a period is found when a remainder comes back', () => {
    expect(eventsOf(traced('1/7', { decimal: true }), 'period')).toEqual([
      { kind: 'period', length: 6, left: [1] },
    ]);
  });
});

describe('factorials and packing', () => {
  test.each(['factorial', 'factorial-list', 'factorial-countdown'])(
    '%s ends for 0 and 1',
    (method) => {
      expect(['0!', '1!', '20!'].map((text) => traced(text, { method }).answer.text)).toEqual([
        '1',
        '1',
        '2432902008176640000',
      ]);
    },
  );

  test('146! counted down has 255 digits', () => {
    expect(traced('146!', { method: 'factorial-countdown' }).answer.text).toHaveLength(255);
  });

  test('8! in base 10000 prints its inner limb padded', () => {
    expect(fieldOf(traced('8!', { base: 10_000 }), 'print', 'text')).toEqual(['4', '0320']);
  });

  test('text is cut into limbs from the right', () => {
    expect(fieldOf(traced('123450067+89', { base: 10_000 }), 'cut', 'limb')).toEqual([
      67, 2345, 1, 89,
    ]);
  });
});
