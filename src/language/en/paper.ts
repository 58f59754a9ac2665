/** Words that are written on the paper itself. Short ones leave more room for the digits. */
export const paper = {
  columnTotals: 'column totals',
  product: 'product',
  left: 'left',
  takeAway: 'take away',
  nowLeft: 'now left',
  tooBig: 'too big',
  digits: 'digits',
  willBeNegative: 'The answer will be negative',
  withoutSigns: 'Working without the signs',
  groups: {
    positives: 'The positive numbers',
    negatives: 'The negative numbers',
    difference: 'Positive part − negative part',
  },
  timesCounter: 'product × counter',
  countDown: 'counter − 1',
  totalPlus: (term: string): string => `total + ${term}`,
  inDecimal: (equation: string): string => `In base 10: ${equation}`,
  printed: (digits: string): string => `Printed: ${digits}`,
};
