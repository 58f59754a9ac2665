import type { Answer } from '../engine/answer.ts';
import { limbWidth, numeral, numeralOfLimbs, paddedNumeral } from '../engine/limbs/convert.ts';
import { trimmedLength, type Limbs } from '../engine/limbs/limbs.ts';
import { isArithmetic, type Operand, type Problem } from '../engine/problem/problem.ts';
import type { Notation } from './notation.ts';
import { powerText, type Place } from './place.ts';
import { tinted } from './spans.ts';

const LONGEST_NUMBER = 21;
const KEPT_AT_EACH_END = 6;
const MOST_TERMS = 6;

/** Keeps both ends of a number that is too long to read. */
export function shortened(text: string, longest = LONGEST_NUMBER): string {
  if (text.length <= longest) return text;
  return `${text.slice(0, KEPT_AT_EACH_END)}…${text.slice(-KEPT_AT_EACH_END)}`;
}

function withMark(digits: string, scale: number, { decimalMark }: Notation): string {
  if (scale === 0) return digits;
  const padded = digits.padStart(scale + 1, '0');
  return padded.slice(0, -scale) + decimalMark + padded.slice(-scale);
}

/** An array as the working base writes it, shortened without reading its middle. */
export function limbsText(limbs: Limbs, base: number): string {
  const length = trimmedLength(limbs);
  if (length <= LONGEST_NUMBER) return shortened(numeralOfLimbs(limbs, base));
  const top = numeralOfLimbs(limbs.slice(length - KEPT_AT_EACH_END, length), base);
  const bottom = limbs.slice(0, KEPT_AT_EACH_END).map((limb) => paddedNumeral(limb, base));
  return shortened(top + bottom.reverse().join(''), 0);
}

export function decimalText(limbs: Limbs, scale: number, base: number, notation: Notation): string {
  if (scale === 0) return limbsText(limbs, base);
  return shortened(withMark(numeralOfLimbs(limbs, base), scale, notation));
}

/** What a limb is worth in its place: `40`, or `4·10¹²` when the zeros would be too many. */
export function limbInPlace(limb: number, power: number, base: number): string {
  const zeros = limb === 0 ? 0 : power * limbWidth(base);
  const written = numeral(limb, base);
  return zeros <= 5 ? written + '0'.repeat(zeros) : `${written}·${powerText({ power, base })}`;
}

/** What a decimal place is worth: `1000` or `0.01`, or a power when that would be long. */
export function placeValueText(place: Place, notation: Notation): string {
  if (place.power > 4 || place.power < -3) return powerText(place);
  return withMark('1'.padEnd(place.power + 1, '0'), Math.max(0, -place.power), notation);
}

export function relationSign(order: number): string {
  return order < 0 ? '<' : order > 0 ? '>' : '=';
}

function operatorOf(problem: Problem, { times, divide }: Notation): string {
  const signs: Partial<Record<Problem['operation'], string>> = {
    subtract: '−',
    multiply: times,
    divide,
  };
  return signs[problem.operation] ?? '+';
}

/** Joins terms with a sign, and leaves out the middle of a long list. */
export function joined(terms: readonly string[], sign: string): string {
  const shown = terms.length > MOST_TERMS ? [...terms.slice(0, 3), '…', ...terms.slice(-1)] : terms;
  return shown.join(` ${sign} `);
}

function operandText(
  { negative, digits, scale }: Operand,
  index: number,
  notation: Notation,
): string {
  const magnitude = shortened(withMark(digits, scale, notation));
  const text = tinted(index === 0 ? 'first' : 'second', negative ? `−${magnitude}` : magnitude);
  return negative && index > 0 ? `(${text})` : text;
}

/** The problem in decimal, in a style's signs. */
export function problemText(problem: Problem, notation: Notation): string {
  if (isArithmetic(problem)) {
    const operands = problem.operands.map((operand, index) =>
      operandText(operand, index, notation),
    );
    return joined(operands, operatorOf(problem, notation));
  }
  const { operation, n } = problem;
  if (operation === 'factorial') return `${n}!`;
  if (operation === 'factorial-digits') return `digits(${n}!)`;
  return n === 2 ? '1! + 2!' : n === 1 ? '1!' : `1! + … + ${n}!`;
}

function periodText(digits: string, { period }: Notation): string {
  if (period === 'brackets') return tinted('result', `(${digits})`);
  if (period === 'bar') return tinted('bar', digits);
  const last = digits.length > 1 ? tinted('dot', digits.slice(-1)) : '';
  return tinted('dot', digits[0]) + tinted('result', digits.slice(1, -1)) + last;
}

export function remainderText(remainder: string, { remainder: [before, after] }: Notation): string {
  return before + remainder + after;
}

/** A remainder as it follows its quotient in a line: words take a space before them, dots do not. */
export function remainderAfter(remainder: string, notation: Notation): string {
  const text = remainderText(remainder, notation);
  return text.startsWith('…') ? text : ` ${text}`;
}

/** The answer in a style's notation, with long numbers shortened. */
export function answerText({ value, remainder }: Answer, notation: Notation, longest = 40): string {
  const [number, period] = value.replace('-', '−').replace('...', '…').replace(')', '').split('(');
  const parts = [tinted('result', shortened(number.replace('.', notation.decimalMark), longest))];
  if (period) parts.push(periodText(shortened(period, longest), notation));
  if (remainder !== undefined && remainder !== '0') {
    const left = shortened(remainder.replace('-', '−'), longest);
    parts.push(tinted('result', remainderAfter(left, notation)));
  }
  return parts.join('');
}
