// The sentences before and after a method's own steps. A string parameter is a tinted number.

import type { MethodId } from '../../engine/methods/ids.ts';
import type { DecimalMark } from '../notation.ts';
import { counted, markName } from './places.ts';

const opening: Record<MethodId, string> = {
  add: 'Line up the places. Then add one column at a time, starting on the right.',
  'sub-regroup': 'Line up the places. Then subtract one column at a time, starting on the right.',
  'sub-borrow': 'Line up the places. Then subtract one column at a time, starting on the right.',
  'mul-rows': 'Multiply the first number by one digit of the second number at a time.',
  'mul-deferred':
    'Multiply every top digit by every bottom digit. Keep column totals, and carry at the end.',
  'mul-eager':
    'Multiply every top digit by every bottom digit. Keep column totals, and carry at once.',
  'mul-short':
    'Multiply each digit of the first number by the whole second number, starting on the right.',
  'div-long': 'Work from the left: divide, multiply back, subtract, and bring down the next digit.',
  'div-short': 'Divide one digit at a time from the left, and pass on whatever is left over.',
  'div-subtract':
    'Count how many times the divisor can be taken away, in big lots first and then in smaller ones.',
  factorial: 'Multiply all the whole numbers up to this one, one factor at a time.',
  'factorial-list':
    'Multiply by one factor at a time. The linked list grows a node for each new limb.',
  'factorial-countdown':
    'Multiply by a counter, take 1 from the counter, and repeat until it reaches 1.',
  'factorial-sum': 'Make each factorial from the one before, and add it to a running total.',
  'factorial-digits':
    'A number’s logarithm tells how many digits it has. Stirling’s formula gives it for n!.',
};

export const framing = {
  opening,
  betweenSentences: ' ',
  openingWithDecimals: (mark: DecimalMark): string =>
    `Multiply as if there were no decimal ${markName(mark)}s. We will put the ${markName(mark)} in at the end.`,
  inBase: (base: number): string => `(base ${base})`,
  answerIs: (answer: string): string => `The answer is ${answer}.`,
  answerInDecimalIs: (answer: string): string => `In base 10, the answer is ${answer}.`,

  cut: (text: string, at: number, width: number): string =>
    `Cut up to ${width} digits from the right of the text. “${text}” becomes limb ${at}.`,
  printTop: 'Print the highest limb as it is.',
  print: (width: number): string =>
    `This limb has all ${width} of its digits, so print it as it is.`,
  printPadded: (width: number): string =>
    `Pad this limb with zeros to ${width} digits, or places would go missing.`,

  sameSigns: 'The signs are the same, so the answer is positive. Work without the signs.',
  differentSigns:
    'The signs are different, so the answer gets a minus. Work without the signs for now.',
  zeroHasNoSign: 'One number is 0, so the answer will have no sign. Work without the signs.',
  addMagnitudes: 'Taking away a negative number is the same as adding. So add the two numbers.',
  addNegatives:
    'Every number here takes us further below zero. Add them without signs, and put a minus at the end.',
  subtractMagnitudes: 'One number goes up and the other goes down. So this is a subtraction.',
  groups: {
    positives: 'The signs are mixed. First add up the positive numbers.',
    negatives: 'Add up the negative numbers, without their signs.',
    difference: 'Now take the negative part away from the positive part.',
  },
  negate: 'Now put the minus in front.',
  negateBoth:
    'Now put the minus in front. The remainder takes the sign of the number that was divided.',
  negateRemainder:
    'The remainder takes the sign of the number that was divided, so it gets a minus.',

  align: (mark: DecimalMark): string =>
    `The decimal ${markName(mark)}s are lined up, so the answer’s ${markName(mark)} goes right under them.`,
  alignPadded: (mark: DecimalMark): string =>
    `Fill the empty places with zeros, which change nothing. The answer’s ${markName(mark)} goes under the others.`,
  scale: (places: number, mark: DecimalMark): string =>
    `Move the decimal ${markName(mark)} ${counted(places, 'place')} to the right in both numbers. The divisor becomes whole, and the answer stays the same.`,
  countPlaces: (places: number): string =>
    `Together the two numbers have ${counted(places, 'decimal place')}, so the answer gets ${places} too.`,

  start: 'Start from 1.',
  startIsAll: (n: number): string => `There is nothing to multiply by: ${n}! is 1.`,
  startSum: 'The first term is 1!, so the total starts at 1.',
  emptySum: 'There are no terms to add.',
  factor: (k: number): string =>
    `The product so far is ${k - 1}!. Multiply it by ${k} to make ${k}!.`,
  timesCounter: (counter: string): string =>
    `Multiply the product so far by the counter, ${counter}.`,
  accumulate: (k: number): string => `Add ${k}! to the running total.`,
  decrement: 'Keep the product, and take 1 from the counter.',
  counterDone: 'The counter has reached 1, so the product is complete.',
  terms: {
    main: 'This first term is nearly all of the logarithm.',
    root: 'The second term grows very slowly.',
    correction: 'Stirling’s formula falls a little short. This correction makes up the rest.',
    total: 'Together they make the logarithm of n!.',
  },
  digitCount: 'Round the logarithm down and add 1 to count the digits.',
  oneDigit: (n: number): string => `${n}! is 1, which has one digit. The formula is not needed.`,
};
