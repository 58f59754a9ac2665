import { afterEach, expect, test, vi } from 'vitest';
import { traced } from '../../../tests/support/traces.ts';
import { Player } from './player.svelte.ts';

const walkthrough = traced('835*49', { method: 'mul-deferred' });

afterEach(() => vi.useRealTimers());

test('play runs to the end and stops there', () => {
  vi.useFakeTimers();
  const player = new Player(walkthrough);
  player.toggle();
  vi.advanceTimersToNextTimer();
  expect([player.step, player.playing]).toEqual([2, true]);
  vi.runAllTimers();
  expect([player.step, player.playing]).toEqual([10, false]);
});

test('a press interrupts play', () => {
  vi.useFakeTimers();
  const player = new Player(walkthrough, 3);
  player.toggle();
  player.back();
  vi.runAllTimers();
  expect([player.step, player.playing]).toEqual([3, false]);
});

test('jumping by phase visits the first step of each, both ways', () => {
  const player = new Player(walkthrough);
  const visit = (jump) => Array.from({ length: 4 }, () => (jump(), player.step));
  expect(visit(player.nextPhase)).toEqual([1, 4, 7, 10]);
  expect(visit(player.previousPhase)).toEqual([7, 4, 1, 0]);
});
