/** Many small factors, multiplied in halves so that the large products are between equals. */
import { limbsOf } from './convert.ts';
import type { Limbs } from './limbs.ts';
import { multiply } from './multiply.ts';
import { THRESHOLDS } from './thresholds.ts';

/** Multiplies neighbours together for as long as a double holds the result. */
export function packed(factors: readonly number[]): number[] {
  const words: number[] = [];
  let word = 1;
  for (const factor of factors) {
    if (word * factor > Number.MAX_SAFE_INTEGER) {
      words.push(word);
      word = 1;
    }
    word *= factor;
  }
  words.push(word);
  return words;
}

export function bigIntProduct(words: readonly number[], from = 0, to = words.length): bigint {
  if (to - from === 1) return BigInt(words[from]);
  const middle = (from + to) >> 1;
  return bigIntProduct(words, from, middle) * bigIntProduct(words, middle, to);
}

export function limbProduct(words: readonly number[], from = 0, to = words.length): Limbs {
  if ((to - from) * THRESHOLDS.doubleDigits <= THRESHOLDS.treeDigits) {
    return limbsOf(bigIntProduct(words, from, to));
  }
  const middle = (from + to) >> 1;
  return multiply(limbProduct(words, from, middle), limbProduct(words, middle, to));
}
