import { plus, times } from '../limbs/whole.ts';
import type { EventOf } from '../trace/events.ts';
import type { State } from '../trace/state.ts';
import { carryOut } from './common.ts';

/** c[i + j] += a[i]·b[j] */
export function accumulateProduct({ arrays }: State, i: number, j: number): EventOf<'product'> {
  const [x, y, added] = [arrays.a[i], arrays.b[j], arrays.c[i + j]];
  const value = times(x, y);
  return {
    kind: 'product',
    i,
    j,
    at: i + j,
    value,
    x,
    y,
    added,
    total: plus(added, value),
    inRow: false,
  };
}

/** Moves all but one limb of c[from] into the next cell. */
export function carryToNextCell(
  { arrays: { c } }: State,
  from: number,
  base: number,
): EventOf<'carry'> {
  const { amount, total, keep } = carryOut(from, c[from], base, false);
  return {
    kind: 'carry',
    from,
    amount,
    total,
    keep,
    inRow: false,
    next: plus(c[from + 1], amount),
  };
}
