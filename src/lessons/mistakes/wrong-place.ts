import { limbsOf } from '../../engine/limbs/convert.ts';
import type { Operation } from '../../engine/problem/problem.ts';
import type { Catalogue } from '../../language/catalogue.ts';
import type { Place } from '../../language/place.ts';
import { isNegative, type Written } from './written.ts';

/** Where an answer first goes wrong. `ending` is a period or an ellipsis that is wrong or missing. */
export type WrongPlace =
  | { readonly kind: 'digit'; readonly place: Place }
  | { readonly kind: 'sign' | 'remainder' | 'ending' };

/** Converting longer answers to another base would be slow, so they are compared in base ten. */
const MOST_CONVERTED_DIGITS = 10_000;

/** Nothing, past the last digit of an answer that ends in an ellipsis. */
function placeAfterMark({ fraction, period, goesOn }: Written, index: number): string | undefined {
  if (index < fraction.length) return fraction[index];
  if (period) return period[(index - fraction.length) % period.length];
  return goesOn ? undefined : '0';
}

function wrongPower(
  given: Written,
  right: Written,
  base: number,
  fromTop: boolean,
): number | undefined {
  const [x, y] = [given, right].map(({ whole }) => limbsOf(whole, base));
  const spans = [given, right].map(({ fraction, period }) => fraction.length + period.length);
  // Stopping early in a number that never ends is a wrong ending, not a wrong digit.
  const stopsEarly = (right.period !== '' || right.goesOn) && !given.period;
  const lowest = 0 - (stopsEarly ? spans[0] : spans[0] + spans[1]);
  const highest = Math.max(x.length, y.length) - 1;
  for (let done = 0; done <= highest - lowest; done++) {
    const power = fromTop ? highest - done : lowest + done;
    const [mine, theirs] =
      power >= 0
        ? [x[power] ?? 0, y[power] ?? 0]
        : [placeAfterMark(given, -power - 1), placeAfterMark(right, -power - 1)];
    if (mine !== undefined && theirs !== undefined && mine !== theirs) return power;
  }
  return undefined;
}

/** The first wrong place in the order of working: from the left in a division, else from the right. */
export function firstWrongPlace(
  operation: Operation,
  given: Written,
  right: Written,
  workingBase: number,
): WrongPlace {
  const decimal = [given, right].some(
    ({ whole, fraction, period }) => fraction || period || whole.length > MOST_CONVERTED_DIGITS,
  );
  const base = decimal ? 10 : workingBase;
  const power = wrongPower(given, right, base, operation === 'divide');
  if (power !== undefined) return { kind: 'digit', place: { power, base } };
  if (isNegative(given) !== isNegative(right)) return { kind: 'sign' };
  return { kind: given.remainder === right.remainder ? 'ending' : 'remainder' };
}

/** A sentence that says where to look, without giving the digit away. */
export function pointAt(wrong: WrongPlace, { mistakes, places }: Catalogue): string {
  return wrong.kind === 'digit'
    ? mistakes.look.digit(places.phase(wrong.place))
    : mistakes.look[wrong.kind];
}
