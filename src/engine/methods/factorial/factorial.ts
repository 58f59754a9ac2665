// n! by short multiplication, in place. For 5!: start from 1, then × 2, × 3, × 4 and × 5 give 120.
// The linked list takes the very same steps: each `unpack` is a new node.

import { limbsOf } from '../../limbs/convert.ts';
import type { Load } from '../../trace/events.ts';
import type { Limbs } from '../../limbs/limbs.ts';
import { announce, inPhase, type Script } from '../../trace/script.ts';
import { resultOf } from '../../trace/state.ts';
import { PREPARE } from '../common.ts';
import type { MethodOfN } from '../method.ts';
import { timesInteger } from '../mul-short/mul-short.ts';

/** Turns (k − 1)!, which is in c once `load` is done, into k!. */
export function* nextFactor(previous: Limbs, k: number, base: number, load: Load = {}): Script {
  const b = limbsOf(String(k), base);
  const working = { method: 'mul-short', operands: [previous, b] } as const;
  yield announce(PREPARE, { kind: 'factor', k, load: { ...load, b } }, working);
  yield timesInteger(previous, k, base);
}

export const factorial: MethodOfN = function* (state, { base }, n) {
  yield announce(PREPARE, { kind: 'start', n, load: { c: [1] } });
  for (let k = 2; k <= n; k++) {
    yield* inPhase({ kind: 'factor', k }, nextFactor(resultOf(state), k, base));
  }
};
