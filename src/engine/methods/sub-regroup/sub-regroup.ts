// Subtraction by regrouping, where a ≥ b. For 9000 − 584:
//   Borrow:     0 is less than 4, so walk left to the 9 and come back one place at a time.
//               The top row passes 8·10·0·0, 8·9·10·0 and 8·9·9·10.
//   Difference: 10 − 4 = 6, 9 − 8 = 1, 9 − 5 = 4, and the 8 comes down: 8416.

import { eachPlace } from '../../trace/script.ts';
import { trim } from '../common.ts';
import type { Method } from '../method.ts';

export const subtractByRegrouping: Method = function* (state) {
  const places = { first: 0, count: state.arrays.a.length };
  yield* eachPlace({ kind: 'subtract' }, places, function* ({ arrays: { a, b } }, at) {
    const bottom = b.at(at);
    if (a[at] < (bottom ?? 0)) {
      let from = at + 1;
      while (a[from] === 0) from++;
      for (; from > at; from--) {
        const [lender, receiver] = [a[from], a[from - 1]];
        yield { kind: 'borrow', from, needed: at, lender, receiver, regroups: true };
      }
    }
    const value = a[at] - (bottom ?? 0);
    yield { kind: 'difference', at, top: a[at], bottom, gained: 0, owed: 0, value };
  });
  yield* trim(state);
};
