import { expect, it } from 'vitest';
import { tallyOf } from '../../lessons/progress/progress.ts';
import { PROGRESS_KEY, ProgressStore } from '../../lessons/progress/store.ts';
import { progressStore, saved } from './progress.svelte.ts';

it('follows changes made here and in another tab', () => {
  const result = { skill: 'mul-long', right: true };
  const tried = () => tallyOf(saved.progress, 'mul-long').tried;
  progressStore.recordResult(result);
  new ProgressStore(() => localStorage).recordResult(result);
  expect(tried()).toBe(1);
  window.dispatchEvent(new StorageEvent('storage', { key: PROGRESS_KEY }));
  expect([tried(), saved.status]).toEqual([2, 'saved']);
  localStorage.clear();
  window.dispatchEvent(new StorageEvent('storage', { key: null }));
  expect(tried()).toBe(0);
});
