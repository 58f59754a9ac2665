import { fireEvent, render, screen, within } from '@testing-library/svelte';
import userEvent from '@testing-library/user-event';
import { beforeEach, expect, test, vi } from 'vitest';
import { sourceOf, trace } from '../../library/trace.ts';
import { router } from '../shell/router.svelte.ts';
import { choose } from '../shell/settings.svelte.ts';
import MemoryPanel from './MemoryPanel.svelte';

const LOADING = { timeout: 60_000 };

beforeEach(() => {
  router.update({ cell: undefined, cells: undefined });
  choose({ highestFirst: false });
});

function show(problem, options, step) {
  const onseek = vi.fn();
  const props = { trace: sourceOf(trace(problem, options)).full, step, onseek };
  return { ...render(MemoryPanel, props), onseek };
}

const cellsOf = (name) =>
  within(screen.getByRole('group', { name: `Array ${name}` })).queryAllByRole('img');
const valuesOf = (name) =>
  cellsOf(name)
    .map((cell) => cell.textContent)
    .join(' ');
const cell = (name) => screen.getByRole('img', { name });

test('835 × 49 fills c, and lights what each step reads and writes', async () => {
  const { rerender } = show('835*49', { method: 'mul-deferred' }, 5);
  expect(valuesOf('c')).toBe('45 47 84 0 0');
  expect(cell('a[1] = 3').classList).toContain('first');
  expect(cell('b[1] = 4').classList).toContain('second');
  expect(cell('c[2] = 84').classList).toContain('result');
  expect(document.querySelectorAll('.lit')).toHaveLength(3);
  screen.getByText('i + j = 2');

  await rerender({ step: 7 });
  expect(cell('c[1] = 51').classList).toContain('carry');
  expect(cell('carry = 4').classList).toContain('carry');
  await rerender({ step: 3 });
  expect(valuesOf('c')).toBe('45 27 72 0 0');
});

test('limbs appear as they are cut, and a product past 2^53 is exact', async () => {
  const { rerender } = show('1999999999*999999999', { method: 'mul-deferred', base: 1e9 }, 1);
  expect([valuesOf('a'), valuesOf('b')]).toEqual(['999999999', '']);
  await rerender({ step: 4 });
  cell('c[0] = 999999998000000001');
});

test('values are written in the base, and a machine integer is a variable', () => {
  show('255*26', { method: 'mul-short', base: 16 }, 1);
  expect([valuesOf('a'), valuesOf('c')]).toEqual(['F F', '186']);
  cell('b = 1A');
  expect(screen.queryByRole('group', { name: 'Array b' })).toBeNull();
});

test('the highest limb can come first, right-aligned in a fixed array', async () => {
  show('835*49', { method: 'mul-deferred' }, 1);
  await userEvent.selectOptions(screen.getByRole('combobox', { name: 'Order' }), 'highest');
  expect(valuesOf('a')).toBe('8 3 5');
  cell('a[0] = 5');
  router.update({ cells: '6' });
  await screen.findByRole('img', { name: 'a[5] = 5' });
  screen.getByText('5 − i = 5');
});

test('a long array follows the step, and the user can move along it', async () => {
  const { rerender } = show(`${'1234567890'.repeat(30)}+1`, {}, 201);
  expect(cell('c[200] = 0').classList).toContain('result');
  expect(cellsOf('a').length).toBeLessThan(25);
  await fireEvent.input(screen.getByRole('slider'), { target: { value: '41' } });
  expect(cellsOf('a')[0]).toBe(cell('a[41] = 9'));
  await rerender({ step: 202 });
  expect(cell('c[201] = 9').classList).toContain('result');
});

test('the grid shows only the products made so far', async () => {
  show('835*49', { method: 'mul-deferred' }, 4);
  await userEvent.click(screen.getByRole('button', { name: 'Grid' }));
  const products = await screen.findAllByRole('img', { name: /×/ }, LOADING);
  expect(products.map((product) => product.textContent)).toEqual(['45', '27', '72', '20']);
});

test('the linked list grows a node for a last carry, and the chart follows', async () => {
  const { rerender } = show('4!', { method: 'factorial-list' }, 8);
  await screen.findByText('1 node', {}, LOADING);
  await rerender({ step: 9 });
  expect(cell('Node 1 holds 2').classList).toContain('result');
  await userEvent.click(screen.getByRole('button', { name: 'Chart' }));
  await screen.findByText('4! has 2 digits', {}, LOADING);
});

test('a machine goes into the link, and its overflow can be visited', async () => {
  const { onseek, rerender } = show('999999999*999999999', { method: 'mul-eager', base: 1e9 }, 0);
  await userEvent.click(screen.getByRole('button', { name: 'Machine' }));
  await userEvent.selectOptions(
    await screen.findByRole('combobox', { name: 'Cell type' }, LOADING),
    'int32',
  );
  expect(router.route.query.cell).toBe('int32');
  await userEvent.click(await screen.findByRole('button', { name: 'Go to step 3' }, LOADING));
  expect(onseek).toHaveBeenCalledWith(3);
  await rerender({ step: 3 });
  expect(screen.getByRole('button', { name: 'Go to step 3' }).getAttribute('aria-disabled')).toBe(
    'true',
  );
  screen.getByText('808348673');
  await userEvent.selectOptions(screen.getByRole('combobox', { name: 'Cell type' }), 'int64');
  await screen.findByText('Every step fits this machine.');
});

test('a bad length is explained, and stays as it was typed', async () => {
  router.update({ cells: '2.5' });
  show('999+1', {}, 0);
  expect((await screen.findByRole('alert', {}, LOADING)).textContent).toMatch(
    /whole number from 1/,
  );
  const input = screen.getByRole('textbox', { name: 'Array length' });
  expect(input.value).toBe('2.5');
  await fireEvent.change(input, { target: { value: ' ３ ' } });
  await screen.findByText('Overflow at step 7', {}, LOADING);
  expect(router.route.query.cells).toBe('3');
});
