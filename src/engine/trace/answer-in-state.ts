import { answerOf, type Answer } from '../answer.ts';
import { decimalOf } from '../limbs/convert.ts';
import { resultOf, type State } from './state.ts';

function fractionText(fraction: string, { period, cutOff }: State): string {
  if (period > 0) return `${fraction.slice(0, -period)}(${fraction.slice(-period)})`;
  if (cutOff) return fraction;
  let length = fraction.length;
  while (fraction[length - 1] === '0') length--;
  return fraction.slice(0, length);
}

/** Reads the answer from what the events have left behind. */
export function answerInState(state: State, base: number, hasRemainder: boolean): Answer {
  const digits = decimalOf(resultOf(state), base).padStart(state.places + 1, '0');
  const wholeLength = digits.length - state.places;
  const fraction = fractionText(digits.slice(wholeLength), state);
  const value = [
    state.negative ? '-' : '',
    digits.slice(0, wholeLength),
    fraction && `.${fraction}`,
    state.cutOff ? '...' : '',
  ].join('');
  if (!hasRemainder) return answerOf(value);
  const left = state.left.length > 0 ? decimalOf(state.left, base) : '0';
  return answerOf(value, state.negativeRemainder ? `-${left}` : left);
}
