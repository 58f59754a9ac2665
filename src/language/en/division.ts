// The sentences of dividing. A string parameter is a tinted number.

import type { DecimalMark } from '../notation.ts';
import type { Amount, Place } from '../place.ts';
import { amount, counted, markName, placeName } from './places.ts';

function times({ figure, count }: Amount): string {
  return `${figure} ${count === 1 ? 'time' : 'times'}`;
}

export const division = {
  take: (part: Amount, divisor: string): string =>
    `Start from the left. The first part that ${divisor} fits into is ${amount(part)}.`,
  takeWhole: (part: Amount): string => `Start with the whole part, which is ${amount(part)}.`,
  bringDown: (limb: string, part: Amount): string =>
    `Bring down the ${limb}. Now there ${part.count === 1 ? 'is' : 'are'} ${amount(part)} to divide.`,
  takeNext: (limb: string, part: Amount): string =>
    `Take the next digit, ${limb}, as well. That makes ${amount(part)}.`,
  appendZero: (part: Amount): string =>
    `The digits have run out, so go on with a 0. That makes ${amount(part)}.`,
  point: (mark: DecimalMark): string =>
    `The ones are done and tenths come next, so put the decimal ${markName(mark)} in the answer.`,

  /** The guess comes from the leading digits alone. */
  guess: (part: string, divisor: string, guess: Amount): string =>
    `Guess from the first digits: ${divisor} fits into ${part} about ${times(guess)}. Try ${guess.figure}.`,
  guessCapped: (part: string, divisor: string, guess: Amount): string =>
    `Guess from the first digits, ${part} and ${divisor}. One place holds ${guess.figure} at most, so try ${guess.figure}.`,
  fits: (part: string, divisor: string, count: Amount, place: Place): string =>
    `How many times does ${divisor} fit into ${part}? ${times(count)}. Write ${count.figure} in the ${placeName(place)} place of the answer.`,
  checkFits: (multiple: string, part: string): string =>
    `Multiply back. ${multiple} is not more than ${part}, so it can be taken away.`,
  checkTooBig: (multiple: string, part: string): string =>
    `Multiply back. ${multiple} is more than ${part}, so the guess is too big.`,
  correct: (guess: string): string => `Make the guess one smaller, and try ${guess}.`,
  subtract: (left: Amount, divisor: string): string =>
    `Subtract. That leaves ${amount(left)}, and ${left.figure} is less than ${divisor}, as it must be.`,
  subtractAll: 'Subtract. Nothing is left of this part.',
  zero: (part: string, divisor: string, place: Place): string =>
    `${divisor} does not fit into ${part}, so write 0 in the ${placeName(place)} place of the answer.`,
  remainder: (left: string, divisor: string): string =>
    `The ones are done, and ${left} is less than ${divisor}. So ${left} is the remainder.`,
  period: (left: string, length: number): string =>
    `The remainder ${left} has come back, so the last ${length === 1 ? 'digit repeats' : `${length} digits repeat`} for ever.`,
  cutOff: (places: number): string =>
    `The digits go on, but we stop after ${counted(places, 'decimal place')}.`,

  shortStep: (part: Amount, divisor: string, limb: Amount, left: string | undefined): string =>
    `${amount(part)} divided by ${divisor} is ${amount(limb)}${left ? `, with ${left} left over` : ''}.`,
  pass: (left: Amount, part: Amount): string =>
    `Pass the leftover ${amount(left)} on to the next digit. That makes ${amount(part)}.`,

  pad: (divisor: string, padded: string, worth: string): string =>
    `Pad ${divisor} with zeros to line it up on the left. Each ${padded} that we take away counts ${worth}.`,
  noPadding: (divisor: string): string =>
    `There is no room to pad ${divisor}. Each time we take it away counts 1.`,
  slide: (padded: string, worth: string): string =>
    `Slide one place to the right. Now each ${padded} that we take away counts ${worth}.`,
  trialFits: (padded: string, count: Amount): string =>
    `${padded} fits, so take it away. That makes ${times(count)} so far.`,
  trialFails: (padded: string, count: Amount, place: Place): string =>
    `${padded} is too big to take away. We took it away ${times(count)}, so the ${placeName(place)} digit is ${count.figure}.`,
};
