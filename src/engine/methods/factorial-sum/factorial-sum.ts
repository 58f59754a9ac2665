// 1! + 2! + … + n!, keeping k! and a running total. For n = 4:
//   Factor:     3! = 6 becomes 4! = 24 by one short multiplication.
//   Accumulate: the total, 9, and 24 are added: 33.

import type { Limbs } from '../../limbs/limbs.ts';
import { announce, inPhase, type Script, type Working } from '../../trace/script.ts';
import { resultOf } from '../../trace/state.ts';
import { add } from '../add/add.ts';
import { PREPARE } from '../common.ts';
import { nextFactor } from '../factorial/factorial.ts';
import type { MethodOfN } from '../method.ts';

export const factorialSum: MethodOfN = function* (state, context, n) {
  let term: Limbs = [1];

  function* addNextTerm(k: number): Script {
    const total = resultOf(state);
    yield* nextFactor(term, k, context.base, { c: term, kept: total });
    term = resultOf(state);
    const working: Working = { method: 'add', operands: [total, term] };
    const load = { a: total, b: term, c: [], kept: [] };
    yield announce(PREPARE, { kind: 'accumulate', k, load }, working);
    yield* add(state, context, working);
  }

  yield announce(PREPARE, { kind: 'start', n, load: { c: [n === 0 ? 0 : 1] } });
  for (let k = 2; k <= n; k++) yield* inPhase({ kind: 'factor', k }, addNextTerm(k));
};
