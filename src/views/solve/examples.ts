import type { Choice } from './link.ts';

/** Decimal marks are written as `.`, and change with the style. */
export const EXAMPLES: readonly (Partial<Choice> & { text: string })[] = [
  { text: '478 + 356' },
  { text: '999 + 1' },
  { text: '5003 − 1847' },
  { text: '835 × 49', method: 'mul-deferred' },
  { text: '7546 ÷ 23' },
  { text: '4218 ÷ 6' },
  { text: '2.5 × 1.25' },
  { text: '1 ÷ 6', decimal: true },
  { text: '20!', base: 10_000 },
  { text: '100!' },
  { text: '1! + … + 5!' },
  { text: 'digits(10000000!)' },
];
