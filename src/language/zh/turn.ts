import type { turn as english } from '../en/turn.ts';

export const turn: typeof english = {};
