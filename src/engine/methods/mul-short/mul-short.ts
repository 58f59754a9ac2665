// An array times one machine integer. For 5189 × 10:
//   Product: 9·10 = 90, then 8·10 + 9 = 89, then 18, then 51.
//   Carry:   each time one limb stays and the rest moves on, however long it is.
//   Unpack:  the last carry, 5, is split into limbs: 51890.

import { valueOf } from '../../limbs/convert.ts';
import type { Limbs } from '../../limbs/limbs.ts';
import { plus, times } from '../../limbs/whole.ts';
import type { Events, Passage } from '../../trace/script.ts';
import type { State } from '../../trace/state.ts';
import { carryOut, trim, unpackCarry } from '../common.ts';
import type { Method } from '../method.ts';

export interface ShortProduct {
  readonly a: Limbs;
  readonly y: number;
  readonly base: number;
  /** The place of y, when it is one limb of a longer multiplier. */
  readonly j: number;
  /** The lowest limb of a that takes part. */
  readonly lowest: number;
  readonly inRow: boolean;
}

export function* shortProduct(
  state: State,
  { a, y, base, j, lowest, inRow }: ShortProduct,
): Events {
  for (let i = lowest; i < a.length; i++) {
    const x = a[i];
    const value = times(x, y);
    const added = state.carry;
    const total = plus(value, added);
    yield { kind: 'product', i, j, at: i + j, value, x, y, added, total, inRow };
    if (total >= base) yield carryOut(i + j, total, base, inRow);
  }
  yield* unpackCarry(state, a.length + j, base, inRow);
}

/** Writes a·y into c. */
export function timesInteger(a: Limbs, y: number, base: number): Passage {
  return {
    topic: { kind: 'multiply' },
    run: (state) => shortProduct(state, { a, y, base, j: 0, lowest: 0, inRow: false }),
  };
}

export const multiplyShort: Method = function* (state, { base }, { operands: [a, b] }) {
  yield timesInteger(a, Number(valueOf(b, base)), base);
  yield* trim(state);
};
