import { fireEvent, render, screen } from '@testing-library/svelte';
import { expect, test, vi } from 'vitest';
import CompareOutput from './CompareOutput.svelte';

vi.mock('../worker/spawn.ts', () => import('../../../tests/support/fake-worker.ts'));

const PATIENT = { timeout: 20_000 };
const found = (text) => screen.findByText(text, {}, PATIENT);
const give = (value) =>
  fireEvent.input(screen.getByRole('textbox', { name: 'Your output' }), { target: { value } });

function show(props = {}) {
  const onmatch = vi.fn();
  const input = '2\n7546 23\n4218 6\n';
  return { onmatch, ...render(CompareOutput, { task: 'div', input, onmatch, ...props }) };
}

test('marks the first wrong digit, and reports a match only once it is mended', async () => {
  const { onmatch, container, rerender } = show();
  await give('328\n\n73\n');
  await found('Case 2 is wrong, on line 3 of your output.');
  expect([...container.querySelectorAll('mark')].map((mark) => mark.textContent)).toEqual([
    '0',
    '3',
  ]);
  expect(container.textContent).toContain('a missing 0 inside the answer');
  expect(onmatch).not.toHaveBeenCalled();
  await give('328 \r\n703');
  await found(/All 2 answers are right/);
  await rerender({ task: 'div' });
  expect(container.textContent).toContain('All 2 answers are right');
  expect(onmatch).toHaveBeenCalledOnce();
});

test.each([
  ['328 2\n', /ends before case 2/],
  ['328 2\n703 0\n<b>done</b>', /goes on at line 3: “<b>done<\/b>”/],
  ['328\n703\n', /Print the remainder/],
])('with remainders, %j is told %s', async (output, message) => {
  const { onmatch } = show({ remainder: true });
  await give(output);
  await found(message);
  expect(onmatch).not.toHaveBeenCalled();
});
