/**
 * A quotient past the decimal mark: 31.75, 101.80208(3) or 0.14...
 *
 * Long division repeats when a remainder comes back. Two remainders of a divisor with w digits are
 * equal exactly when the next w quotient digits are. So one big division gives `places` digits and
 * w more, and the quotient repeats in time if those last w also stand somewhere earlier.
 * 1 ÷ 22 to 5 places is 0.04545|45: `45` also stands 2 places earlier, so the period is 2.
 */
import { decimalText, splitAtMark, timesPowerOfTen } from './decimal-text.ts';
import { shiftOfLastRepeat } from './period.ts';
import { stage, type Progress } from './progress.ts';
import { divideText } from './whole.ts';

/** Looking this far ahead rules out a period for nearly every long divisor. */
const FIRST_LOOKAHEAD = 32;

function repeatingFraction(digits: string, places: number, period: number): string {
  let start = places - period;
  while (start > 0 && digits[start - 1] === digits[start - 1 + period]) start--;
  return `${digits.slice(0, start)}(${digits.slice(start, start + period)})`;
}

/** For whole numbers without a sign. */
export function decimalQuotient(
  dividend: string,
  divisor: string,
  places: number,
  progress?: Progress,
): string {
  let lookahead = Math.min(FIRST_LOOKAHEAD, divisor.length);
  for (;;) {
    const scale = places + lookahead;
    const round = lookahead > FIRST_LOOKAHEAD ? stage(progress, 0.8, 1) : stage(progress, 0, 0.8);
    const { quotient, remainder } = divideText(timesPowerOfTen(dividend, scale), divisor, round);
    const [whole, fraction] = splitAtMark(quotient, scale);
    const exact = remainder === '0';
    if (exact && fraction.endsWith('0'.repeat(lookahead))) return decimalText(quotient, scale);

    const period = exact ? undefined : shiftOfLastRepeat(fraction, lookahead);
    if (period === undefined) {
      return places === 0 ? `${whole}...` : `${whole}.${fraction.slice(0, places)}...`;
    }
    if (lookahead === divisor.length) {
      return `${whole}.${repeatingFraction(fraction, places, period)}`;
    }
    lookahead = divisor.length;
  }
}
