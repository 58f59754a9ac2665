import { isZero, type Limbs } from '../limbs/limbs.ts';
import { FINISH } from '../methods/common.ts';
import type { ArithmeticMethod } from '../methods/ids.ts';
import type { Load } from '../trace/events.ts';
import { announce, type Script, type Working } from '../trace/script.ts';
import type { State } from '../trace/state.ts';

/** A problem on two or more operands, as it was typed. */
export interface Job extends Required<Working> {
  readonly method: ArithmeticMethod;
}

export function loadOf(operands: readonly Limbs[]): Load {
  const [a, b, ...addends] = operands;
  return { a, b, addends };
}

/** Gives the answer its minus, unless that would make −0. */
export function* negate(state: State, value: boolean, remainder = false): Script {
  const onValue = value && (state.cutOff || !isZero(state.arrays.c));
  const onRemainder = remainder && !isZero(state.left);
  if (onValue || onRemainder) yield announce(FINISH, { kind: 'negate', onValue, onRemainder });
}
