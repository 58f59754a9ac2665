import fc from 'fast-check';
import { expect, test } from 'vitest';
import { deskOf } from '../../../../tests/support/turns.ts';
import { STYLE_IDS } from '../../../paper/styles.ts';
import { areaAt } from './area.ts';
import { countersAt, wholeAt } from './counters.ts';
import { walkAt } from './remainders.ts';

const SEEDED = { seed: 7, numRuns: 150 };
const number = fc.oneof(fc.integer({ min: 1, max: 999 }), fc.constantFrom(1, 100, 403, 700, 999));
const worthOf = (counters, look) =>
  counters.reduce((sum, each) => sum + (each.look === look ? 10 ** each.worth : 0), 0);

test.each(['268+174', '403-157'])('each swap in %s names its one larger counter', (text) => {
  const { trace, style } = deskOf(text);
  const steps = Array.from({ length: trace.length }, (_, index) => index + 1);
  const worths = steps.flatMap((step) =>
    countersAt(trace, step, style).flatMap(({ id, worth }) =>
      id === wholeAt(trace, step, style) ? worth : [],
    ),
  );
  expect(worths).toEqual(text.includes('+') ? [1, 2] : [2, 1]);
});

test('counters less rings are worth the answer at every step, and never overlap', () => {
  const property = fc.property(
    number,
    number,
    fc.constantFrom('+', '-'),
    fc.constantFrom(...STYLE_IDS),
    (x, y, sign, id) => {
      const { trace, style } = deskOf(`${Math.max(x, y)}${sign}${Math.min(x, y)}`, id);
      const answer = sign === '+' ? x + y : Math.abs(x - y);
      for (let step = 0; step <= trace.length; step++) {
        const counters = countersAt(trace, step, style);
        expect(worthOf(counters, 'solid') - worthOf(counters, 'ring')).toBe(answer);
        const seen = counters.filter(({ look }) => look !== 'unseen');
        expect(new Set(seen.map(({ place, slot }) => `${place} ${slot}`)).size).toBe(seen.length);
        expect(seen.filter(({ place, worth }) => place !== worth)).toEqual([]);
        if (step === trace.length) expect(worthOf(counters, 'ring')).toBe(0);
      }
    },
  );
  fc.assert(property, SEEDED);
});

test('the pieces of an area fill in as the paper makes them', () => {
  const { trace } = deskOf('34*26');
  const made = (step) =>
    areaAt(trace, step)
      .pieces.filter(({ state }) => state !== 'waiting')
      .map(({ across, down }) => across.size * down.size);
  expect([made(1), made(2), made(trace.length)]).toEqual([[], [24], [180, 24, 600, 80]]);
});

test('the strips of an area lie in the order of the rows', () => {
  const strips = (id) => areaAt(deskOf('34*26', id).trace, 0).rows.map(({ size }) => size);
  expect([strips('us'), strips('de')]).toEqual([
    [6, 20],
    [20, 6],
  ]);
});

test.each([
  ['1/7', [1, 3, 2, 6, 4, 5, 1], '142857'],
  ['3/4', [3, 2, 0], '75'],
  ['12/11', [1, 10, 1], '09'],
])('%s walks through its remainders', (problem, remainders, digits) => {
  const { trace } = deskOf(problem, 'us', { decimal: true });
  const walk = walkAt(trace, trace.length);
  expect([walk.remainders, walk.hops.map(({ digit }) => digit).join('')]).toEqual([
    remainders,
    digits,
  ]);
});
