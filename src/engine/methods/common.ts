import { trimmedLength } from '../limbs/limbs.ts';
import { quotientOf, remainderOf, type Whole } from '../limbs/whole.ts';
import type { EventOf } from '../trace/events.ts';
import { announce, type Events, type Script, type Topic } from '../trace/script.ts';
import type { State } from '../trace/state.ts';

/** One object each, so that the steps around a method fall into one phase at either end. */
export const PREPARE: Topic = { kind: 'prepare' };
export const FINISH: Topic = { kind: 'finish' };

/** Splits a total of at least the base into the limb that stays and the amount that moves on. */
export function carryOut(
  from: number,
  total: Whole,
  base: number,
  inRow: boolean,
): EventOf<'carry'> {
  const amount = quotientOf(total, base);
  return { kind: 'carry', from, amount, total, keep: remainderOf(total, base), inRow };
}

/** Turns the last carry into new limbs, from place `first` up. */
export function* unpackCarry(state: State, first: number, base: number, inRow: boolean): Events {
  for (let at = first; state.carry > 0; at++) {
    const { carry } = state;
    const limb = remainderOf(carry, base);
    yield { kind: 'unpack', at, carry, limb, rest: quotientOf(carry, base), inRow };
  }
}

/** Drops the result's leading zeros, except those up to the ones place. */
export function* trim(state: State): Script {
  const { c } = state.arrays;
  const length = trimmedLength(c, state.places + 1);
  if (length < c.length) yield announce(FINISH, { kind: 'trim', count: c.length - length, length });
}
