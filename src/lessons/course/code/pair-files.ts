// What the tasks of the code lessons make their input files from.

import type { Random } from '../../practice/random.ts';

type Operand = string | number | bigint;

export const nines = (length: number): string => '9'.repeat(length);
export const powerOfTen = (zeros: number): string => `1${'0'.repeat(zeros)}`;

/** A number of `length` digits, the first of them not 0. */
export function digits(random: Random, length: number): string {
  return Array.from({ length }, (_, at) => random.between(at === 0 ? 1 : 0, 9)).join('');
}

/** A count, then a pair a line. Put small cases first: the first wrong one is the one shown. */
export function pairsFile(pairs: readonly (readonly Operand[])[]): string {
  return `${pairs.length}\n${pairs.map((pair) => `${pair.join(' ')}\n`).join('')}`;
}
