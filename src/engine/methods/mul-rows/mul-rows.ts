// Long multiplication as schools write it. For 835 × 49:
//   Row: 835 × 9 = 7515, by short multiplication.
//   Row: 835 × 4, moved one place left, is 33400.
//   Add: 7515 + 33400 = 40915.
// A multiplier of one limb needs no rows: its product is the result.

import { isZero, type Limbs } from '../../limbs/limbs.ts';
import { announce, inPhase } from '../../trace/script.ts';
import { addColumns } from '../add/add.ts';
import { FINISH, PREPARE, trim } from '../common.ts';
import type { Habits, Method } from '../method.ts';
import { shortProduct } from '../mul-short/mul-short.ts';

export interface RowPlan {
  /** How many trailing zeros of each factor sit out. */
  readonly zerosOfA: number;
  readonly zerosOfB: number;
  /** The limbs of b that get a row, in order. */
  readonly order: readonly number[];
}

export function zerosSetAside(a: Limbs, b: Limbs, habits: Habits): Omit<RowPlan, 'order'> {
  const aside = habits.zerosAside && !isZero(a) && !isZero(b);
  const [zerosOfA, zerosOfB] = [a, b].map((limbs) => (aside ? limbs.findIndex(Boolean) : 0));
  return { zerosOfA, zerosOfB };
}

export function planRows(a: Limbs, b: Limbs, habits: Habits): RowPlan {
  const { zerosOfA, zerosOfB } = zerosSetAside(a, b, habits);
  const order = Array.from({ length: b.length - zerosOfB }, (_, index) => zerosOfB + index);
  return { zerosOfA, zerosOfB, order: habits.highestRowFirst ? order.reverse() : order };
}

export const multiplyByRows: Method = function* (state, context, { operands: [a, b] }) {
  const { base, habits } = context;
  const { zerosOfA, zerosOfB, order } = planRows(a, b, habits);
  const aside = zerosOfA + zerosOfB;
  const inRow = order.length > 1;
  if (aside > 0) yield announce(PREPARE, { kind: 'set-aside', zerosOfA, zerosOfB });

  for (const j of order) {
    const y = b[j];
    yield {
      topic: { kind: 'row', j, y },
      *run(live) {
        if (inRow) yield { kind: 'row', j, y };
        if (y > 0 || !inRow) yield* shortProduct(live, { a, y, base, j, lowest: zerosOfA, inRow });
      },
    };
  }
  if (inRow) {
    const addends = state.rows.map((limbs, index) => ({
      limbs,
      lowest: habits.placeholders ? aside : order[index] + zerosOfA,
    }));
    yield* inPhase({ kind: 'add' }, addColumns(addends, context, aside));
  }
  if (aside > 0) yield announce(FINISH, { kind: 'append-zeros', count: aside });
  yield* trim(state);
};
