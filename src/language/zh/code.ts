import type { code as english } from '../en/code.ts';

export const code: typeof english = {};
