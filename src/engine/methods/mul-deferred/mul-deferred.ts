// Multiplication that carries at the end. For 835 × 49:
//   Product: each a[i]·b[j] is added to c[i + j], which leaves 45·47·84·32.
//   Carry:   one pass from place 0 moves 4, 5, 8 and 4 along, which leaves 5·1·9·0·4.

import { accumulateProduct, carryToNextCell } from '../accumulate.ts';
import { trim } from '../common.ts';
import type { Method } from '../method.ts';

export const multiplyCarryingLast: Method = function* (state, { base }, { operands: [a, b] }) {
  for (const [j, y] of b.entries()) {
    yield {
      topic: { kind: 'row', j, y },
      *run(live) {
        for (let i = 0; i < a.length; i++) yield accumulateProduct(live, i, j);
      },
    };
  }
  yield {
    topic: { kind: 'carry' },
    *run(live) {
      const { c } = live.arrays;
      for (let k = 0; k < c.length - 1; k++) if (c[k] >= base) yield carryToNextCell(live, k, base);
    },
  };
  yield* trim(state);
};
