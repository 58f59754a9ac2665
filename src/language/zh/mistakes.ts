import type { mistakes as english } from '../en/mistakes.ts';

export const mistakes: typeof english = {};
