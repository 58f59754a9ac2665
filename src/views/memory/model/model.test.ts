import { expect, test } from 'vitest';
import { numeral } from '../../../engine/limbs/convert.ts';
import { METHODS_OF } from '../../../engine/methods/ids.ts';
import { sourceOf, trace } from '../../../library/trace.ts';
import { productsMade } from './grid.ts';
import { digitsAfter, estimatedDigits, progressAt } from './growth.ts';
import { momentAt } from './moment.ts';
import { rowsAt } from './rows.ts';
import { shapeOf } from './shape.ts';
import { variablesAt } from './variables.ts';
import { pageStart, range } from './window.ts';

const traced = (problem, options) => sourceOf(trace(problem, options)).full;

const PROBLEMS = {
  add: [
    '999+1',
    '0+0',
    '999+999+999+999+999+999+999+999+999+999+999+999',
    '5+(-700)+998+(-999)',
    '-5+3',
  ],
  subtract: ['9000-584', '5-1000', '999-(-1)'],
  multiply: ['9999*9999', '0*123', '-1200*3050', '7*4294967295'],
  divide: ['7546/23', '4500/501', '0/5', '3/70000', '999999/1'],
  factorial: ['0!', '1!', '13!'],
  'factorial-sum': ['1!+...+9!'],
  'factorial-digits': ['digits(0!)', 'digits(1000000000000000!)'],
};

function* cases() {
  for (const [operation, problems] of Object.entries(PROBLEMS))
    for (const method of METHODS_OF[operation])
      for (const problem of problems)
        for (const [base, style] of [
          [10, 'us'],
          [10, 'cn'],
          [2, 'de'],
          [36, 'uk'],
          [1000, 'ru'],
        ])
          yield [problem, { method, base, style }];
  for (const problem of ['1/7', '12.5/0.04', '0.05*0.02', '9.99+0.1', '1-0.001'])
    yield [problem, { decimal: true }];
}

test('every step has the same rows and variables, and fits the room set aside', () => {
  const faults = [];
  for (const [problem, options] of cases()) {
    const whole = traced(problem, options);
    const shape = shapeOf(whole);
    const layouts = new Set();
    for (const step of range(0, whole.length + 1)) {
      const moment = momentAt(whole, step);
      const [rows, variables] = [rowsAt(moment, shape), variablesAt(moment, shape)];
      layouts.add([...rows, ...variables].map(({ name, width }) => `${name} ${width}`).join());
      const tooBig = [
        ...rows.filter(({ cells }) => cells.length > shape.columns),
        ...rows.filter(({ cells }) =>
          cells.some((cell) => numeral(cell, whole.base).length > shape.widest),
        ),
        ...variables.filter(({ text = '', width }) => text.length > width),
      ];
      if (tooBig.length > 0)
        faults.push(`${problem} ${JSON.stringify(options)} ${step} ${tooBig[0].name}`);
    }
    if (layouts.size > 1) faults.push(`${problem} ${JSON.stringify(options)} changes layout`);
  }
  expect(faults).toEqual([]);
});

test('a sum of factorials keeps its term and its total under their own names', () => {
  const whole = traced('1!+...+5!');
  const valuesAt = (step) =>
    rowsAt(momentAt(whole, step), shapeOf(whole)).map(({ cells }) => cells.toReversed().join(''));
  expect(whole.phases.map(({ last }) => valuesAt(last).join(' '))).toEqual([
    '1 1',
    '2 3',
    '6 9',
    '24 33',
    '120 153',
  ]);
});

test('the grid counts only the products that have been made', () => {
  for (const method of ['mul-deferred', 'mul-eager']) {
    const whole = traced('-835123*4900', { method, base: 100 });
    let made = 0;
    for (const step of range(0, whole.length + 1)) {
      const moment = momentAt(whole, step);
      if (moment.event?.kind === 'product') made++;
      expect(productsMade(moment)).toBe(made);
    }
  }
});

test.each(['factorial', 'factorial-countdown'])(
  'the chart of %s moves as each product is finished',
  (method) => {
    const whole = traced('15!', { method });
    const digitsOf = digitsAfter(whole, 15);
    for (const { first, last } of whole.workings.filter((each) => each.method.startsWith('mul'))) {
      const [before, after] = [first, last].map((step) => progressAt(whole, 15, step, digitsOf));
      expect(after.factors).toBe(before.factors + 1);
      expect(Number(after.digits)).toBe(whole.stateAt(last).arrays.c.length);
    }
    expect(progressAt(whole, 15, whole.length, digitsOf)).toEqual({
      factors: 15,
      digits: 13n,
      name: '15!',
    });
  },
);

test('the chart keeps the count of digits back until the last step', () => {
  const whole = traced('digits(10000000!)');
  const digitsAt = (step) => progressAt(whole, 1e7, step, digitsAfter(whole, 1e7))?.digits;
  expect([digitsAt(whole.length - 1), digitsAt(whole.length)]).toEqual([undefined, 65657060n]);
  expect([1, 10, 20].map(estimatedDigits)).toEqual([0, 7, 19]);
});

test('a window holds the active cell and the one that takes its carry', () => {
  for (const focus of range(0, 29)) {
    const inView = range(pageStart(focus, 6, 30), 6);
    expect(inView).toEqual(expect.arrayContaining([focus, focus + 1]));
    expect(inView.at(-1)).toBeLessThan(30);
  }
});

test.each([
  ['5-6', 'compare', 'true'],
  ['6-5', 'compare', 'false'],
  ['-5+3', 'compare', 'true'],
  ['-5-3', 'sign', 'true'],
  ['5+(-700)+998+(-999)', 'compare', 'true'],
  ['-12*3', 'sign', 'true'],
  ['-12*0', 'sign', 'true'],
  ['-12/(-3)', 'sign', 'false'],
])('in %s, minus is set at the %s step to %s, as in the listing', (problem, kind, value) => {
  for (const base of [10, 1000]) {
    const full = traced(problem, { base });
    const set = [...full].findIndex((event) => event.kind === kind) + 1;
    for (let step = 0; step <= full.length; step++) {
      const variables = variablesAt(momentAt(full, step), shapeOf(full));
      const { text } = variables.find(({ name }) => name === 'minus');
      expect(text).toBe(step < set ? undefined : value);
    }
  }
});
