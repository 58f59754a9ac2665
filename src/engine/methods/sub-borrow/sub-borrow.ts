// Subtraction with a running borrow, where a ≥ b. For 5003 − 1847:
//   Borrow:     3 is less than 7, so the ones take ten and the tens owe 1.
//   Difference: 13 − 7 = 6.
//   The tens hold 0 and owe 1, so they borrow in turn: 10 − 1 − 4 = 5, and so on to 3156.

import { eachPlace } from '../../trace/script.ts';
import { trim } from '../common.ts';
import type { Method } from '../method.ts';

export const subtractWithBorrow: Method = function* (state, { base }) {
  const places = { first: 0, count: state.arrays.a.length };
  yield* eachPlace({ kind: 'subtract' }, places, function* ({ arrays: { a, b }, carry }, at) {
    const [top, bottom, owed] = [a[at], b.at(at), Number(carry)];
    const shortfall = top - owed - (bottom ?? 0);
    const gained = shortfall < 0 ? base : 0;
    if (gained > 0) {
      const from = at + 1;
      yield { kind: 'borrow', from, needed: at, lender: a[from], receiver: top, regroups: false };
    }
    yield { kind: 'difference', at, top, bottom, gained, owed, value: shortfall + gained };
  });
  yield* trim(state);
};
