import { SvelteMap } from 'svelte/reactivity';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { stopsOf } from '../../lessons/course/stops.ts';
import { STYLES } from '../../paper/styles.ts';
import { Run } from './run.svelte.ts';

function runOf(...beats) {
  const stops = stopsOf({ sections: [{ id: 'only', beats }] }, { style: STYLES.us });
  return new Run(stops, { start: 0, outcomes: new SvelteMap(), onmove: () => {} });
}

const press = (run, ...keys) =>
  keys.map((key) => {
    run[key]();
    return `${run.stop?.beat.id} ${run.step}`;
  });

const opening = { kind: 'tell', id: 'open', scene: { problem: '47+38' } };

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

test('Next and Back take one step at a time through a beat', () => {
  const run = runOf(opening, { kind: 'tell', id: 'ones', to: { at: { kind: 'carry' } } });
  expect(press(run, 'next', 'next', 'back', 'back')).toEqual([
    'ones 1',
    'ones 2',
    'ones 1',
    'open 0',
  ]);
});

test('a question holds its answer back until it is settled', () => {
  const run = runOf({ ...opening, kind: 'ask' });
  vi.runAllTimers();
  expect(run.step).toBe(0);
  run.next();
  vi.runAllTimers();
  expect([run.outcome, run.step]).toEqual(['shown', 3]);
});

test('a long stretch plays within seconds, and Back stops it', () => {
  const run = runOf(opening, { kind: 'tell', id: 'long', scene: { problem: '30!' }, to: 'end' });
  run.next();
  vi.advanceTimersByTime(7000);
  expect(run.step).toBe(run.stop.trace.length);
  press(run, 'back', 'next', 'back');
  vi.runAllTimers();
  expect([run.stop.beat.id, run.step]).toEqual(['open', 0]);
});

test('a pointer that finds nothing names its beat', () => {
  expect(() => runOf({ ...opening, to: { at: { kind: 'borrow' } } })).toThrow(/"open".*borrow/);
});
