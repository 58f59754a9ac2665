// Multiplication that carries at once. For 835 × 49:
//   Product: 5·9 is added to c[0], making 45.
//   Carry:   5 stays, and 4 joins c[1] before the next product does.
// No cell ever reaches base², so a small cell type is enough.

import { accumulateProduct, carryToNextCell } from '../accumulate.ts';
import { trim } from '../common.ts';
import type { Method } from '../method.ts';

export const multiplyCarryingAtOnce: Method = function* (state, { base }, { operands: [a, b] }) {
  for (const [j, y] of b.entries()) {
    yield {
      topic: { kind: 'row', j, y },
      *run(live) {
        for (let i = 0; i < a.length; i++) {
          yield accumulateProduct(live, i, j);
          if (live.arrays.c[i + j] >= base) yield carryToNextCell(live, i + j, base);
        }
      },
    };
  }
  yield* trim(state);
};
