import { turn as english } from '../en/turn.ts';

export const turn: typeof english = english;
