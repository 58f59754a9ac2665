/**
 * Short division with BigInt as the machine word: bring down a block of digits, divide, keep the
 * remainder. BigInt's slow conversions then only ever see short numbers.
 */
import { withoutLeadingZeros } from './decimal-text.ts';
import type { Progress } from './progress.ts';
import { THRESHOLDS } from './thresholds.ts';

export interface TextDivision {
  readonly quotient: string;
  readonly remainder: string;
}

const BLOCK = THRESHOLDS.blockDigits;
const BLOCK_UNIT = 10n ** BigInt(BLOCK);

/** For whole numbers without a sign. */
export function divideByBlocks(
  dividend: string,
  divisor: string,
  progress?: Progress,
): TextDivision {
  const by = BigInt(divisor);
  const blocks: string[] = [];
  let remainder = 0n;
  for (let end = dividend.length % BLOCK || BLOCK; end <= dividend.length; end += BLOCK) {
    const part = remainder * BLOCK_UNIT + BigInt(dividend.substring(end - BLOCK, end));
    const block = part / by;
    remainder = part - block * by;
    blocks.push(String(block).padStart(BLOCK, '0'));
    progress?.(end / dividend.length);
  }
  return { quotient: withoutLeadingZeros(blocks.join('')), remainder: String(remainder) };
}
