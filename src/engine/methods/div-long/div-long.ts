// Long division. For 7546 ÷ 23:
//   Take:       75 is the first part that is big enough.
//   Estimate:   7 ÷ 2 suggests 3.
//   Check:      3 × 23 = 69 fits. A guess that does not is corrected and checked again.
//   Subtract:   75 − 69 = 6.
//   Bring down: the 4 makes 64, and so on to 328, with 2 left.
// A decimal division goes on until nothing is left, a remainder comes back, or the places run out.

import { isLess, isZero, trimmed, type Limbs } from '../../limbs/limbs.ts';
import { announce, type Passage, type Script } from '../../trace/script.ts';
import { FINISH } from '../common.ts';
import type { Method } from '../method.ts';
import { quotientLimb } from './quotient-limb.ts';

/** Where the first part ends. It never passes the ones place, so that 1 ÷ 8 starts with its 0. */
function firstPlace(a: Limbs, b: Limbs, scale: number): number {
  const index = Math.max(scale, a.length - b.length);
  return (index > scale && isLess(a.slice(index), b) ? index - 1 : index) - scale;
}

export const divideLong: Method = function* (state, context, { operands: [a, b], scales }) {
  const { base, decimal, places } = context;
  const scale = scales?.[0] ?? 0;
  const first = firstPlace(a, b, scale);

  const round = (at: number, untouched: boolean): Passage => ({
    topic: { kind: 'place', at },
    *run(live) {
      const appended = at < -scale;
      const limb = appended ? 0 : a[at + scale];
      if (at === -1) yield { kind: 'point', appended };
      if (at === first) yield { kind: 'take', at, part: trimmed(a.slice(at + scale)) };
      else
        yield {
          kind: 'bring-down',
          at,
          limb,
          appended,
          untouched,
          part: trimmed([limb, ...live.left]),
        };
      yield* quotientLimb(at, live.left, b, base);
    },
  });

  let started = false;
  function* findLimb(at: number): Script {
    yield round(at, !started);
    started ||= state.arrays.c[at + state.places] > 0;
  }

  for (let at = first; at >= 0; at--) yield* findLimb(at);
  if (!decimal) {
    if (!isZero(state.left)) yield announce(FINISH, { kind: 'remainder', left: state.left });
    return;
  }

  // A remainder predicts the next digits only once nothing but zeros is left to bring down.
  const lastNonZero = isZero(a) ? 0 : a.findIndex(Boolean) - scale;
  const seenAt = new Map<string, number>();
  for (let at = 0; ; at--) {
    if (at <= lastNonZero) {
      if (isZero(state.left)) return;
      const key = state.left.join('');
      const earlier = seenAt.get(key);
      if (earlier !== undefined) {
        yield announce(FINISH, { kind: 'period', length: earlier - at, left: state.left });
        return;
      }
      seenAt.set(key, at);
    }
    if (at + places === 0) {
      yield announce(FINISH, { kind: 'cut-off', places });
      return;
    }
    yield* findLimb(at - 1);
  }
};
