/** Moving the decimal mark in strings of digits. */

const ZERO = 48;

export function withoutLeadingZeros(digits: string): string {
  let start = 0;
  while (start < digits.length - 1 && digits.charCodeAt(start) === ZERO) start++;
  return digits.slice(start);
}

function countTrailingZeros(digits: string): number {
  let end = digits.length;
  while (end > 0 && digits.charCodeAt(end - 1) === ZERO) end--;
  return digits.length - end;
}

export function timesPowerOfTen(whole: string, exponent: number): string {
  return whole === '0' ? whole : whole + '0'.repeat(exponent);
}

export function isNegative(text: string): boolean {
  return text.charCodeAt(0) === 45;
}

export function magnitudeOf(text: string): string {
  return isNegative(text) ? text.slice(1) : text;
}

export function withSign(negative: boolean, magnitude: string): string {
  return negative && magnitude !== '0' ? `-${magnitude}` : magnitude;
}

/** The digits before and after the mark of digits ÷ 10^scale. */
export function splitAtMark(digits: string, scale: number): [whole: string, fraction: string] {
  const padded = digits.padStart(scale + 1, '0');
  const mark = padded.length - scale;
  return [padded.slice(0, mark), padded.slice(mark)];
}

/** A signed whole number ÷ 10^scale, with no zeros at the end of its fraction. */
export function decimalText(scaled: string, scale: number): string {
  if (scale === 0) return scaled;
  const [whole, fraction] = splitAtMark(magnitudeOf(scaled), scale);
  const kept = fraction.slice(0, scale - countTrailingZeros(fraction));
  return withSign(isNegative(scaled), kept === '' ? whole : `${whole}.${kept}`);
}
