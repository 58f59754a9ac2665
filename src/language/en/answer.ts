const number = (value: number): string => value.toLocaleString('en');
const counted = (count: number, noun: string): string =>
  `${number(count)} ${noun}${count === 1 ? '' : 's'}`;
const duration = (ms: number): string =>
  ms < 1000 ? `${number(Math.ceil(ms))} ms` : `${number(Math.round(ms / 100) / 10)} s`;

/** The words for long answers and judges' files. */
export const answer = {
  calculating: 'Calculating…',
  progress: 'Progress',
  cancel: 'Cancel',
  cancelled: 'Cancelled.',
  ready: 'The answer is ready.',
  again: 'Start again',
  failed: (detail: string): string =>
    `The calculation stopped. This device may be short of memory, or offline. ${detail}`,
  took: (ms: number): string => `Calculated in ${duration(ms)}`,
  digits: (count: number): string => counted(count, 'digit'),
  parts: {
    quotient: 'Quotient',
    whole: 'Whole part',
    fraction: 'After the point',
    lead: 'Before the repeat',
    period: 'Repeating part',
    remainder: 'Remainder',
  },
  goesOn: 'The division was stopped here. The digits go on.',
  inDecimal: (base: number): string => `This answer is written in base 10, not base ${base}.`,
  allDigits: 'All the digits',
  showAll: 'Show all the digits',
  copy: 'Copy',
  copied: 'Copied.',
  copyFailed: 'The browser would not copy this. Use Download.',
  download: 'Download',
  smaller: (problem: string): string => `Step through a smaller one: ${problem}`,

  task: 'Task',
  tasks: {
    add: 'Add: a + b',
    sub: 'Subtract: a − b',
    mul: 'Multiply: a × b',
    div: 'Divide: a ÷ b',
    factorial: 'Factorial: n!',
    'factorial-sum': 'Sum: 1! + … + n!',
    'factorial-digits': 'Digits in n!',
  },
  formats: {
    pairs: 'Two numbers, or a count T and then T pairs.',
    singles: 'One n for each case, to the end of the file.',
    counted: 'A count T, then T values of n.',
  },
  withRemainder: 'Print the remainder too',
  input: 'Input',
  inputHint: 'Paste a judge’s input here, or drop its file.',
  example: 'Try an example',
  chooseFile: 'Choose a file…',
  pastedText: 'Pasted text',
  tooLongToEdit: (size: number): string =>
    `${number(Math.round(size / 1000))} kB: too long to edit here`,
  remove: 'Remove',
  tooLarge: (name: string, megabytes: number): string =>
    `“${name}” is over ${megabytes} MB, too large for this page. The command “longhand judge” takes larger inputs.`,
  unreadable: (name: string): string => `“${name}” could not be read. Is it a folder?`,
  emptyFile: (name: string): string => `“${name}” is empty.`,
  outputTooLong: (limit: number): string =>
    `The output would be over ${number(limit)} characters, too long for this page. The command “longhand judge” can print it.`,
  showLine: 'Show the line',
  answers: 'Answers',
  noAnswers: 'Each case and its right answer will appear here.',
  cases: (count: number): string => counted(count, 'case'),
  caseList: 'Cases',
  goToCase: 'Go to case',
  steps: 'Steps',
  stepsOfCase: (index: number): string => `Steps of case ${number(index)}`,

  yourOutput: 'Your output',
  outputHint: 'Paste what your program printed, or drop its file.',
  compareHint: 'Give your program’s output to find the first wrong case and digit.',
  mendInput: 'Your output will be compared once the input can be read.',
  allRight: (cases: number): string =>
    cases === 1 ? 'Your answer is right.' : `All ${number(cases)} answers are right.`,
  wrongCase: (index: number, line: number): string =>
    `Case ${number(index)} is wrong, on line ${number(line)} of your output.`,
  missingCase: (index: number): string => `Your output ends before case ${number(index)}.`,
  extraLine: (line: number, text: string): string =>
    `Every case is right, but your output goes on at line ${number(line)}: “${text}”.`,
  expected: 'Right',
  yours: 'Yours',
  partsAt: (position: number, expected: number, given: number): string =>
    `They first differ at character ${number(position)} from the left.` +
    (given === expected
      ? ''
      : ` Yours has ${counted(given, 'character')}, not ${number(expected)}.`),
  openSteps: 'Show the steps',
  causes: {
    noSwap:
      'This looks like taking the larger number from the smaller, and losing the last borrow. Compare them first, swap them, and print a minus.',
    overwritten:
      'This looks like = in place of += at c[i + j]. Several products land in one cell, and must add up.',
    carryCut:
      'This looks like keeping only one digit of the last carry. It can have several, so unpack it in a loop.',
    cell32:
      'This looks like a 32-bit integer overflowing inside the loop. Widen to 64 bits before you multiply, or use a smaller base.',
    cell64:
      'This looks like products piling up until a 64-bit cell overflows. Carry as you go, or use a smaller base.',
    leadingZeros:
      'This looks like printing the zeros at the top of the array. Drop them first, but keep one digit for 0.',
    minusZero: 'This looks like giving zero a minus. Clear the sign when the result is 0.',
    sign: 'Only the sign is wrong. Settle it first, then work on the numbers without their signs.',
    reversed:
      'This looks like printing the array from its lowest digit. Start from the highest one.',
    noRemainder: 'The quotient is right. Print the remainder after it, with a space between.',
    extraText: 'The right answer is on this line, with something else. Print only the answer.',
    floating:
      'This looks like a floating-point number, which keeps about 16 digits at most. Use an array of digits.',
  },
};
