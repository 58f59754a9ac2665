// Friendly numbers of about the right shape. Saved links depend on every draw made here: to change a
// skill's problems, add a new skill.

import type { Random } from './random.ts';
import type { SkillId } from './skills.ts';

type Candidate = (random: Random, size: number) => string;

const sum: Candidate = (random, size) => `${random.number(size)}+${random.number(size)}`;

const difference: Candidate = (random, size) => {
  const [a, b] = [random.number(size, 1), random.number(size, 1)];
  return `${Math.max(a, b)}-${Math.min(a, b)}`;
};

/** A number whose only zeros are `count` in a row, from place `lowest` up. */
function withZeros(random: Random, size: number, lowest: number, count = 1): string {
  const digits = String(random.number(size, 1));
  return digits.slice(0, size - lowest - count) + '0'.repeat(count) + digits.slice(size - lowest);
}

function twoDigitDivisor(random: Random, lowestTens: number): number {
  return 10 * random.between(lowestTens, 9) + random.between(1, 9);
}

function divisorFor(random: Random, size: number): number {
  return size < 5 ? random.between(2, 9) : twoDigitDivisor(random, 1);
}

const quotient: Candidate = (random, size) => `${random.number(size)}/${divisorFor(random, size)}`;

const exactQuotient: Candidate = (random, size) => {
  const [dividend, divisor] = [random.number(size), divisorFor(random, size)];
  return `${dividend - (dividend % divisor)}/${divisor}`;
};

/** One or two places, since 1.234 would be a whole number to a German reader. */
function decimal(random: Random, size: number): string {
  const digits = String(random.number(size, 1));
  const places = random.between(1, Math.min(2, size - 1));
  return `${digits.slice(0, -places)}.${digits.slice(-places)}`;
}

export const CANDIDATES: Record<SkillId, Candidate> = {
  'add-no-carry': sum,
  'add-short': (random, size) => `${random.number(size)}+${random.between(2, 9)}`,
  'add-one-carry': sum,
  'add-carry-chain': sum,
  'sub-no-borrow': difference,
  'sub-short': (random, size) => `${random.number(size, 1)}-${random.between(2, 9)}`,
  'sub-one-borrow': difference,
  'sub-with-zeros': (random, size) =>
    [0, 1].map(() => withZeros(random, size, random.between(0, size - 2))).join('-'),
  'sub-across-zeros': (random, size) =>
    `${withZeros(random, size, 1, random.between(1, size - 2))}-${random.number(size, 1)}`,
  'mul-one-digit': (random, size) => `${random.number(size, 1)}*${random.between(2, 9)}`,
  'mul-long': (random, size) => `${random.number(size, 1)}*${random.number(size < 5 ? 2 : 3, 2)}`,
  'div-exact': exactQuotient,
  'div-remainder': quotient,
  'div-inner-zero': exactQuotient,
  'div-final-zero': quotient,
  'div-corrected-guess': (random, size) => `${random.number(size)}/${twoDigitDivisor(random, 2)}`,
  'decimal-add': (random, size) => `${decimal(random, size)}+${decimal(random, size)}`,
  'decimal-sub': (random, size) => `${decimal(random, size)}-${decimal(random, size)}`,
  'decimal-mul': (random, size) =>
    `${decimal(random, size)}*${size < 3 ? 0 : random.between(1, 9)}.${random.between(2, 9)}`,
  'decimal-div': (random, size) =>
    `${random.number(size)}/${random.pick(size < 4 ? [2, 4, 5, 6, 8] : [4, 8, 12, 15, 16, 25])}`,
  'decimal-period': (random, size) =>
    `${random.number(size)}/${random.pick([3, 6, 9, 11, 12, 15])}`,
};
