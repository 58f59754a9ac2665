import { render, screen, waitFor } from '@testing-library/svelte';
import userEvent from '@testing-library/user-event';
import { tick } from 'svelte';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { traceOf } from '../../../tests/support/code-traces.ts';
import { wholeProgram } from '../../engine/listings/program.ts';
import { choose } from '../shell/settings.svelte.ts';
import CodePanel from './CodePanel.svelte';

const product = traceOf('835*49', { method: 'mul-deferred' });

function show(trace, step) {
  const onseek = vi.fn();
  return { onseek, user: userEvent.setup(), ...render(CodePanel, { trace, step, onseek }) };
}

const litLines = () => screen.queryAllByRole('button', { current: 'step' });
const line = (name) => screen.getByRole('button', { name });

beforeEach(() => {
  choose({ codeLanguage: 'python' });
  vi.stubGlobal(
    'ResizeObserver',
    class {
      observe() {}
      disconnect() {}
    },
  );
});

afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
});

test('lights the running line, with its values in their roles', async () => {
  const { container } = show(product, 5);
  const [lit, ...others] = litLines();
  expect(others).toEqual([]);
  expect(lit.textContent).toBe('c[i + j] += a[i] * b[j] 72 + 3 × 4');
  expect(lit.querySelector('.first').textContent).toBe('3');
  await vi.dynamicImportSettled();
  await waitFor(() => expect(container.querySelector('.keyword').textContent).toBe('def'));
});

test('keeps the step when the language changes', async () => {
  const { user } = show(product, 5);
  await user.selectOptions(screen.getByRole('combobox'), 'Pascal');
  expect(litLines()[0].textContent).toContain('Inc(c[i + j], a[i] * b[j]);');
});

test('says why a step has no line', () => {
  show(traceOf('1.5+2.25'), 1);
  expect(litLines()).toEqual([]);
  expect(screen.getByText(/works with whole numbers/)).toBeTruthy();
});

test('runs on to a line, or says that it does not come again', async () => {
  const { user, onseek, rerender } = show(product, 2);
  await user.click(line(/%=/));
  await waitFor(() => expect(onseek).toHaveBeenCalledExactlyOnceWith(7));
  await rerender({ step: 7 });
  await user.click(line(/\*/));
  await screen.findByText(/No later step/);
  expect(onseek).toHaveBeenCalledOnce();
  await rerender({ step: 8 });
  expect(screen.queryByText(/No later step/)).toBeNull();
});

test('gives a search up when the step changes', async () => {
  const trace = traceOf(`${'9'.repeat(70)}*${'9'.repeat(70)}`, { method: 'mul-deferred' });
  const { onseek, rerender } = show(trace, 1);
  let now = 0;
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  vi.spyOn(performance, 'now').mockImplementation(() => (now += 100));
  line(/%=/).click();
  await tick();
  expect(screen.getByText(/Running on/)).toBeTruthy();
  await rerender({ step: 2 });
  vi.runAllTimers();
  expect(onseek).not.toHaveBeenCalled();
});

test('copies the whole program, and says so when the browser refuses', async () => {
  const { user } = show(product, 5);
  await user.click(line('Copy'));
  await screen.findByText(/is copied/);
  const { text } = wholeProgram({ method: 'mul-deferred', language: 'python' });
  expect(await navigator.clipboard.readText()).toBe(text);
  vi.spyOn(navigator.clipboard, 'writeText').mockRejectedValue(new Error('denied'));
  await user.click(line('Copy'));
  await screen.findByText(/did not allow copying/);
});
