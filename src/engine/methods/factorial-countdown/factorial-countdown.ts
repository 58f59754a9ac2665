// n! where n is itself a long number. For 12!:
//   Factor:    multiply the product so far by 12, row by row.
//   Decrement: take 1 from 12 by regrouping.
//   Go on while the counter is above 1, so that 0! and 1! end at once.

import { valueOf } from '../../limbs/convert.ts';
import { isLess, type Limbs } from '../../limbs/limbs.ts';
import { announce, inPhase, type Script, type Working } from '../../trace/script.ts';
import { resultOf } from '../../trace/state.ts';
import { FINISH, PREPARE } from '../common.ts';
import type { MethodOfN } from '../method.ts';
import { multiplyByRows } from '../mul-rows/mul-rows.ts';
import { subtractByRegrouping } from '../sub-regroup/sub-regroup.ts';

const ONE: Limbs = [1];

export const factorialCountdown: MethodOfN = function* (state, context, n) {
  let counter: Limbs = state.arrays.a.slice();
  let product = ONE;

  function* countDown(k: number): Script {
    const rows: Working = { method: 'mul-rows', operands: [product, counter] };
    const factors = { a: product, b: counter, c: [], kept: [] };
    yield announce(PREPARE, { kind: 'factor', k, load: factors }, rows);
    yield* multiplyByRows(state, context, rows);
    product = resultOf(state);

    const lessOne: Working = { method: 'sub-regroup', operands: [counter, ONE] };
    const load = { a: counter, b: ONE, c: [], kept: product };
    yield announce(PREPARE, { kind: 'decrement', k, load }, lessOne);
    yield* subtractByRegrouping(state, context, lessOne);
    counter = resultOf(state);
  }

  yield announce(PREPARE, { kind: 'start', n, load: { c: ONE } });
  if (!isLess(ONE, counter)) return;
  while (isLess(ONE, counter)) {
    const k = Number(valueOf(counter, context.base));
    yield* inPhase({ kind: 'factor', k }, countDown(k));
  }
  const ending: Working = { method: 'statement', operands: [product] };
  yield announce(FINISH, { kind: 'result', n, load: { c: product, kept: [] } }, ending);
};
