import { expect, test, vi } from 'vitest';
import { Latest } from './latest.svelte.ts';

test('a job that ignores its signal still cannot replace a newer result', async () => {
  const latest = new Latest();
  const ondone = vi.fn();
  let old;
  latest.start((watch) => new Promise((resolve) => (old = { ...watch, resolve })), ondone);
  latest.start(async () => 'new');
  await vi.waitFor(() => expect(latest.result).toBe('new'));
  old.onprogress(0.5);
  old.resolve('old');
  await new Promise((resolve) => setTimeout(resolve));
  expect(latest.state).toEqual({ kind: 'done', result: 'new' });
  expect(ondone).not.toHaveBeenCalled();
});
