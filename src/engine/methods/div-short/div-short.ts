// An array divided by one machine integer, from the top. For 852 ÷ 3:
//   Divide: 8 holds 3 twice, with 2 left.
//   Pass:   the 2 joins the 5 as 25, which holds 3 eight times, with 1 left.
//   Then 12 holds it four times: 284.

import { limbsOf, valueOf } from '../../limbs/convert.ts';
import { plus, quotientOf, remainderOf, times } from '../../limbs/whole.ts';
import { announce, eachPlace } from '../../trace/script.ts';
import { FINISH, trim } from '../common.ts';
import type { Method } from '../method.ts';

export const divideShort: Method = function* (state, { base }, { operands: [a, b] }) {
  const divisor = Number(valueOf(b, base));
  const places = { first: a.length - 1, count: a.length, direction: -1 } as const;
  yield* eachPlace({ kind: 'divide' }, places, function* (live, at) {
    const carried = Number(live.carry);
    const part = plus(times(carried, base), a[at]);
    const left = remainderOf(part, divisor);
    yield { kind: 'divide', at, carried, part, limb: Number(quotientOf(part, divisor)), left };
    if (left > 0 && at > 0) yield { kind: 'pass', from: at, left };
  });
  yield* trim(state);
  if (state.carry > 0) {
    yield announce(FINISH, { kind: 'remainder', left: limbsOf(String(state.carry), base) });
  }
};
