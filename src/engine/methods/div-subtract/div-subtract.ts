// Division by subtracting shifted divisors. For 7546 ÷ 23:
//   Shift: pad 23 to the dividend's length: 2300.
//   Trial: it can be taken away 3 times, leaving 646; the fourth trial fails.
//   Then 230 fits twice, leaving 186, and 23 eight times: 328, with 2 left.

import { difference, isLess, isZero, shifted } from '../../limbs/limbs.ts';
import { announce } from '../../trace/script.ts';
import { FINISH, trim } from '../common.ts';
import type { Method } from '../method.ts';

export const divideBySubtracting: Method = function* (state, { base }, { operands: [a, b] }) {
  const highest = Math.max(0, a.length - b.length);
  for (let shift = highest; shift >= 0; shift--) {
    yield {
      topic: { kind: 'place', at: shift },
      *run(live) {
        const first = shift === highest;
        yield { kind: 'shift', shift, first, left: first ? a : live.left };
        const padded = shifted(b, shift);
        let count = 0;
        while (!isLess(live.left, padded)) {
          const left = difference(live.left, padded, base);
          yield { kind: 'trial', shift, fits: true, count: ++count, before: live.left, left };
        }
        yield { kind: 'trial', shift, fits: false, count, before: live.left, left: live.left };
      },
    };
  }
  yield* trim(state);
  if (!isZero(state.left)) yield announce(FINISH, { kind: 'remainder', left: state.left });
};
