import { render, screen, waitFor } from '@testing-library/svelte';
import userEvent from '@testing-library/user-event';
import { beforeEach, expect, test, vi } from 'vitest';
import { control, workers } from '../../../tests/support/fake-worker.ts';
import { parseProblem } from '../../engine/problem/parse.ts';
import { STYLES } from '../../paper/styles.ts';
import LongAnswer from './LongAnswer.svelte';

vi.mock('../worker/spawn.ts', () => import('../../../tests/support/fake-worker.ts'));

const problemOf = (text) => parseProblem(text, STYLES.us).problem;
const region = () => screen.getByRole('region', { name: 'Answer' });
const button = (name) => screen.getByRole('button', { name });
const spawned = (count) => waitFor(() => expect(workers).toHaveLength(count));

function show(text, more = {}) {
  const options = { decimal: false, places: 100 };
  const props = { problem: problemOf(text), options, reason: 'Too many.', onopen: vi.fn() };
  return { ...props, user: userEvent.setup(), ...render(LongAnswer, { ...props, ...more }) };
}

beforeEach(() => {
  workers.length = 0;
  control.held = false;
});

test('shows the reason, the length, both ends and the time, and copies every digit', async () => {
  const { user } = show('1000!');
  let factorial = 1n;
  for (let k = 2n; k <= 1000n; k++) factorial *= k;
  await screen.findByText('2,568 digits');
  expect(region().textContent).toMatch(/402387260077…000000000000[^]*Calculated in[^]*Too many/);
  await user.click(button('Copy'));
  expect(await navigator.clipboard.readText()).toBe(String(factorial));
  expect(workers[0].terminated).toBe(true);
});

test('Cancel ends the worker and ignores its answer, and the work can start again', async () => {
  control.held = true;
  const { user } = show('1000!');
  await spawned(1);
  await user.click(button('Cancel'));
  expect(workers[0].terminated).toBe(true);
  await workers[0].release();
  expect(screen.getByRole('status').textContent).toBe('Cancelled.');
  control.held = false;
  await user.click(button('Start again'));
  await screen.findByText('2,568 digits');
});

test('a late answer to an earlier problem does not replace the newer one', async () => {
  control.held = true;
  const { rerender } = show('1000!');
  await spawned(1);
  await rerender({ problem: problemOf('100!') });
  await spawned(2);
  await workers[1].release();
  await workers[0].release();
  expect(region().textContent).toContain('158 digits');
  expect(region().textContent).not.toContain('2,568');
});

test('new words for the same problem keep its answer', async () => {
  const { rerender, options } = show('100!');
  await screen.findByText('158 digits');
  await rerender({ reason: 'Other words.', options: { ...options } });
  expect(region().textContent).toContain('158 digits');
});

test('a worker that breaks is reported', async () => {
  control.held = true;
  show('100!');
  await spawned(1);
  workers[0].dispatchEvent(new ErrorEvent('error', { message: 'Out of memory' }));
  expect((await screen.findByRole('alert')).textContent).toContain('Out of memory');
});

test('offers a smaller problem, and the steps when they can be had', async () => {
  const onsteps = vi.fn();
  const { user, onopen } = show('-987654321 / 123456', { onsteps });
  await user.click(button(/smaller one/));
  expect(onopen).toHaveBeenCalledWith('−98765 ÷ 12');
  await user.click(button('Show the steps anyway'));
  expect(onsteps).toHaveBeenCalledOnce();
});

test('says that the answer is decimal when the problem is in another base', async () => {
  show('0xFF*0xFF');
  await screen.findByText('This answer is written in base 10, not base 16.');
});
