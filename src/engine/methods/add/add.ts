// Column addition. For 478 + 356, from the ones place up:
//   Column: 8 + 6 = 14.
//   Carry:  14 splits; 4 stays and 1 moves on.
//   Column: 1 + 7 + 5 = 13, and so on to 834.
//   Unpack: a carry out of the top column becomes a new limb.

import type { Whole } from '../../limbs/whole.ts';
import { eachPlace, type Script } from '../../trace/script.ts';
import type { State } from '../../trace/state.ts';
import { carryOut, unpackCarry } from '../common.ts';
import type { Context, Method } from '../method.ts';

/** A number whose places below `lowest` are left blank. */
export interface Addend {
  readonly limbs: readonly Whole[];
  readonly lowest: number;
}

export function addColumns(addends: readonly Addend[], { base }: Context, first = 0): Script {
  const end = addends.reduce((longest, { limbs }) => Math.max(longest, limbs.length), 0);
  return eachPlace({ kind: 'add' }, { first, count: end - first }, function* (state: State, at) {
    const terms: number[] = [];
    for (const { limbs, lowest } of addends) {
      if (at >= lowest && at < limbs.length) terms.push(Number(limbs[at]));
    }
    const { carry } = state;
    const total = terms.reduce((sum, term) => sum + term, Number(carry));
    yield { kind: 'column', at, terms, carry, total };
    if (total >= base) yield carryOut(at, total, base, false);
    if (at === end - 1) yield* unpackCarry(state, end, base, false);
  });
}

export const add: Method = (_state, context, { operands }) =>
  addColumns(
    operands.map((limbs) => ({ limbs, lowest: 0 })),
    context,
  );
