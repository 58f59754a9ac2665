import { counted } from './places.ts';

/** The words for doing the steps by hand. */
export const turn = {
  blank: 'Your number',
  pad: 'Digits',
  erase: 'Erase',
  enter: 'Check',
  hint: 'Hint',
  undo: 'Undo',
  again: 'Start again',
  verdicts: { fits: 'It fits', doesNotFit: 'It does not fit' },

  keys: 'Enter checks. ← and → choose a column. ? gives a hint.',
  fromRight: (count: number): string => `Column ${count} from the right`,
  help: 'Help',
  helpLevels: { shown: 'All shown', last: 'Last steps blank', blank: 'All blank' },

  prompts: {
    add: 'Add up this column.',
    multiply: (by: string): string => `Multiply the next digit by ${by}.`,
    keep: (total: string): string => `${total} is too big for one place. What stays here?`,
    carry: 'Write what you carry.',
    carryOut: (total: string): string => `${total} is too big for one place. What do you carry?`,
    lastPlace: 'What goes in this place?',
    rowStart: (digit: string): string =>
      `Next, multiply by ${digit}. Tap the column where its first product goes.`,
    point: 'Tap the place that the decimal point comes after.',
    pointListed: 'Which of these has the decimal point in the right place?',
    productCell: (product: string): string => `Tap the column where ${product} belongs.`,
    product: (product: string): string => `Work out ${product}.`,
    newValue: (held: string): string => `This column’s total was ${held}. What is it now?`,
    subtract: 'Subtract in this column.',
    subtractNow: 'Now subtract in this column.',
    subtractOrBorrow: 'Subtract in this column. If you need more, tap the digit to take it from.',
    subtractOrMark:
      'Subtract in this column. If you need more, tap the column that gets a small 1.',
    borrowAgain: 'This column still needs more. Tap the number to take it from.',
    lenderLeft: (lender: string): string => `The ${lender} gives one away. What is left?`,
    receiverHas: (held: string): string => `It goes to the ${held}. What does that become?`,
    prefix: (held: string): string => `It goes to the ${held}. What do you write in front?`,
    quotient: (divisor: string, part: string): string =>
      `How many times does ${divisor} fit into ${part}?`,
    smaller: 'That guess was too big. Try another.',
    tooBig: (guess: string, product: string, part: string): string =>
      `${product} is more than ${part}, so ${guess} is too big. Try a smaller guess.`,
    tooSmall: (guess: string, left: string, divisor: string): string =>
      `${divisor} still fits into ${left}, so ${guess} is too small. Try a bigger guess.`,
    left: 'Subtract. What is left?',
    bringDown: 'Bring down the next digit.',
    fits: (divisor: string, held: string): string => `Does ${divisor} fit into ${held}?`,
    divide: (divisor: string): string => `How many times does ${divisor} fit here?`,
    pass: 'What is left over? Write it in front of the next digit.',
    remainder: 'What is the remainder?',
  },

  asks: {
    nothingToAdd: 'Is there anything to add to this digit?',
    nothingToTake: 'Is there anything to take away from this digit?',
    keep: (total: string, base: string): string =>
      `What is left of ${total} when every whole ${base} has moved on?`,
    carry: (total: string, base: string): string =>
      `How many times does ${base} fit into ${total}?`,
    lastCarry: 'Is a carry still waiting to be written?',
    rowStart: (digit: string): string =>
      `Which place is the ${digit} in? Its row starts in that place.`,
    point: 'How many digits come after the points in the two numbers together?',
    productCell: (i: number, j: number): string =>
      `One digit is ${counted(i, 'place')} from the right end, and the other ${j}. How many is that together?`,
    enough: 'Is there enough on top? If not, which is the nearest digit that can give?',
    enoughOrMark: 'Is there enough on top? If not, which column comes next?',
    lender: 'Which is the nearest number on the left that has something to give?',
    prefix: (held: string, gained: string): string => `Which digit turns ${held} into ${gained}?`,
    quotient: (divisor: string, part: string): string =>
      `How many times can I take ${divisor} away from ${part}?`,
    estimate: (divisor: string, part: string): string =>
      `About how many times does ${divisor} fit into ${part}? Try that, or a little less.`,
    bringDown: 'Which digit of the number being divided have I not used yet?',
    fits: 'Which number is longer? If neither is, which is bigger where they first differ?',
  },

  hints: {
    look: 'Look at the marked numbers.',
    ask: (question: string): string => `Ask yourself: ${question}`,
    write: (answer: string): string => `Write ${answer}.`,
    choose: (name: string): string => `Choose ${name}.`,
    pick: (name: string): string => `Tap the shaded place (${name.toLowerCase()}).`,
    fits: 'It fits.',
    doesNotFit: 'It does not fit.',
  },

  yes: 'Yes!',
  yesBecause: (equation: string): string => `Yes! ${equation}`,
  stays: (digit: string): string => `Yes, ${digit} stays here.`,
  writtenWhole: (total: string): string =>
    `Yes! No column is left, so all of ${total} is written down.`,
  tryIt: (guess: string): string => `Let’s try ${guess}.`,
  notYet: 'Not quite. Have another go, or ask for a hint.',
  youWrote: (typed: string): string => `You wrote ${typed}.`,
  notADigit: (highest: string): string => `Use the digits from 0 to ${highest} here.`,
  swapped: 'That is the part that moves on. The right-hand part stays.',
  overwrote: (held: string): string => `The ${held} that was there still counts. Add to it.`,
  zeroCannotGive: 'Good place to look, but a 0 has nothing to give. Look further left.',
  zeroTakesDot: 'Do not jump over the 0. It gets the dot, and then borrows in its turn.',
  nearestLender: 'Take it from the nearest digit that has something to give.',
  markNextDoor: 'The small 1 goes in the very next column.',
  borrowFirst: 'That digit will be right! First show where the extra comes from: tap that digit.',
  markFirst: 'That digit will be right! First tap the column that gets a small 1.',
  noNeedToBorrow: 'There is enough on top already, so you can just subtract.',
  nineLater: 'You are a step ahead! First write what it has before it gives one away.',
  worthMore: (base: string): string => `One from the column on the left is worth ${base} here.`,
  onePlace: (most: string): string => `One place holds ${most} at the most. Try a smaller guess.`,
  doesNotFit: (divisor: string, part: string): string =>
    `Look again: ${divisor} is more than ${part}.`,
  doesFit: (divisor: string, part: string): string =>
    `Look again: there is enough in ${part} to take ${divisor} away.`,
  finished: 'Finished!',
  finishedAlone: 'Finished, and every step was right!',
  finishedAfterSlips: 'Finished! You kept going and put every slip right.',

  check: {
    open: 'Check an answer',

    field: 'Your answer',
    remainderExample: (example: string): string => `Write a remainder like this: ${example}`,
    inDecimal: 'Write the answer in base 10.',
    right: 'That is right!',
    wrong: 'Not quite.',
    several: 'More than one slip leads to this answer.',
    faulty: 'With the slip',
    correct: 'The right way',
    parting: 'The frames mark the first place where the two differ.',
  },
};
