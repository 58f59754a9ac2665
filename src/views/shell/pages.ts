import type { Component } from 'svelte';

/** The pages other than Solve, which are loaded on demand. */
export const PAGES = {
  lessons: () => import('../lessons/LessonsPage.svelte'),
  practice: () => import('../practice/PracticePage.svelte'),
  worksheets: () => import('../worksheets/WorksheetsPage.svelte'),
  judge: () => import('../judge/JudgePage.svelte'),
} satisfies Record<string, () => Promise<{ default: Component }>>;

export type PageId = 'solve' | keyof typeof PAGES;

export const PAGE_IDS = ['solve', ...Object.keys(PAGES)] as readonly PageId[];
