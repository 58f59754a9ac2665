import type { Limbs } from '../limbs/limbs.ts';
import type { Whole } from '../limbs/whole.ts';

/** Everything a method knows. Only `apply` changes it. */
export interface State {
  /** Lowest limb first. Until its carry is made, a cell of c may hold more than a limb. */
  arrays: { a: number[]; b: Limbs; c: Whole[] };
  /** The third and later addends. */
  addends: readonly Limbs[];
  /** The partial products so far, each shifted into place. */
  rows: Whole[][];
  /** What a division has left. */
  left: Limbs;
  /** A long number kept for later: the product or the total so far. */
  kept: Limbs;
  /** The carry, the borrow, or short division's remainder. */
  carry: Whole;
  /** How many limbs have been cut from the operands' text, in a packed base. */
  cut: number;
  /** How many limbs of c lie after the decimal mark, and how many of those repeat. */
  places: number;
  period: number;
  cutOff: boolean;
  negative: boolean;
  negativeRemainder: boolean;
}

export function initialState(operands: readonly Limbs[], cells: Limbs = []): State {
  const [a, b = [], ...addends] = operands;
  return {
    arrays: { a: a.slice(), b, c: cells.slice() },
    addends,
    rows: [],
    left: [],
    kept: [],
    carry: 0,
    cut: 0,
    places: 0,
    period: 0,
    cutOff: false,
    negative: false,
    negativeRemainder: false,
  };
}

/** Copies what `apply` writes in place, and shares the rest. */
export function copyState(state: State): State {
  const { a, b, c } = state.arrays;
  const rows = state.rows.slice();
  if (rows.length > 0) rows[rows.length - 1] = rows[rows.length - 1].slice();
  return { ...state, arrays: { a: a.slice(), b, c: c.slice() }, rows };
}

/** How many cells `copyState` copies. */
export function sizeOf({ arrays, rows }: State): number {
  return arrays.a.length + arrays.c.length + rows.length + (rows.at(-1)?.length ?? 0);
}

/** The result, at a moment when every carry has been made. */
export function resultOf(state: State): Limbs {
  return state.arrays.c.map(Number);
}
