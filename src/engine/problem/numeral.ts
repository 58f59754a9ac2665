import { excerpt } from './excerpt.ts';
import { digitsOf, isGrouped, unwrap } from './grouping.ts';
import { LIMITS } from './limits.ts';
import type { Operand } from './problem.ts';
import type { Scanner } from './scanner.ts';

export interface Conventions {
  readonly decimalMark: '.' | ',';
  readonly groupMark: ',' | '.' | ' ' | '';
}

/** An unsigned number, read but not yet converted from its base. */
export interface Numeral {
  /** Without leading zeros. */
  readonly digits: string;
  readonly scale: number;
  readonly prefixBase?: number;
  /** Where the mark stands in a number like 1,234, which could be read either way. */
  readonly doubtfulMark?: number;
}

export const PREFIXES: Readonly<Record<number, string>> = { 2: '0b', 8: '0o', 16: '0x' };

const PREFIX = /0[box](?=[\da-f])/y;
const PREFIXED_BODY = /[\da-f][\da-f_' \n]*/y;
const DECIMAL_BODY = /[.,]?\d[\d.,_' \n]*/y;
const EXPONENT = /e[-+]?\d/y;
const PERIOD = /\(\d+\)/y;
const THOUSAND_OR_DECIMAL = /^[1-9]\d{0,2}[.,]\d{3}$/;

export function withoutLeadingZeros(digits: string): string {
  const first = digits.search(/[^0]/);
  return first < 0 ? '0' : digits.slice(first);
}

export function operandOf({ digits, scale, prefixBase }: Numeral, negative: boolean): Operand {
  const decimal = prefixBase ? BigInt(PREFIXES[prefixBase] + digits).toString() : digits;
  return { negative: negative && decimal !== '0', digits: decimal, scale };
}

/** The index of the decimal mark, or -1 if every mark groups digits. */
function findDecimalMark(text: string, { decimalMark }: Conventions, grouping: string): number {
  const last = Math.max(text.lastIndexOf('.'), text.lastIndexOf(','));
  if (last < 0 || text.indexOf(text[last]) !== last) return -1;
  const groups = text[last] !== decimalMark && text[last] === grouping;
  return groups && THOUSAND_OR_DECIMAL.test(text) ? -1 : last;
}

function checkLength(scanner: Scanner, length: number, start: number): void {
  const limit = LIMITS.operandDigits;
  if (length > limit) throw scanner.error({ reason: 'operand-too-long', limit }, start);
}

function misgrouped(scanner: Scanner, text: string, start: number): Error {
  const gap = text.search(/\s/);
  if (gap >= 0) return scanner.error({ reason: 'missing-operator' }, start + gap);
  return scanner.error({ reason: 'bad-number', typed: excerpt(text) }, start);
}

function readPrefixed(scanner: Scanner): Numeral {
  const start = scanner.at;
  const prefix = scanner.take(PREFIX);
  const base = Number(Object.keys(PREFIXES).find((key) => PREFIXES[Number(key)] === prefix));
  const bodyAt = scanner.at;
  const body = scanner.take(PREFIXED_BODY).trimEnd();
  const digits = withoutLeadingZeros(digitsOf(body));
  checkLength(scanner, Math.floor((digits.length - 1) * Math.log10(base)) + 1, start);
  const stray = base === 16 ? -1 : body.search(new RegExp(`[${base}-9a-f]`));
  if (stray >= 0) {
    const typed = scanner.typedAt(bodyAt + stray);
    throw scanner.error({ reason: 'digit-outside-base', typed, base }, bodyAt + stray);
  }
  if (!isGrouped(unwrap(body), 'whole')) throw misgrouped(scanner, prefix + body, start);
  return { digits, scale: 0, prefixBase: base };
}

function readDecimal(scanner: Scanner, conventions: Conventions): Numeral {
  const start = scanner.at;
  const body = scanner.peek(DECIMAL_BODY).trimEnd();
  const digits = withoutLeadingZeros(digitsOf(body));
  checkLength(scanner, digits.length, start);
  scanner.at += body.length;
  if (scanner.peek(EXPONENT)) throw scanner.error({ reason: 'scientific-notation' }, start);
  if (body.endsWith('..') || (/[.,]/.test(body) && scanner.peek(PERIOD))) {
    throw scanner.error({ reason: 'repeating-operand' }, start);
  }
  scanner.take(/\s?/y);

  // A closing point is a full stop, or a decimal point with nothing after it.
  const text = unwrap(body.endsWith('.') ? body.slice(0, -1) : body);
  // Where digits are not grouped at all, a comma is still never the decimal mark.
  const mark = findDecimalMark(text, conventions, conventions.groupMark || ',');
  const whole = mark < 0 ? text : text.slice(0, mark);
  const fraction = mark < 0 ? '' : text.slice(mark + 1);
  const sound = isGrouped(whole, 'whole') && isGrouped(fraction, 'fraction');
  if (!sound || (mark >= 0 && !fraction)) throw misgrouped(scanner, body, start);
  const scale = digitsOf(fraction).length;
  checkLength(scanner, scale, start);

  // In a style that writes a decimal point, 1.234 needs no comment.
  const isPlain = conventions.decimalMark === '.' && text.includes('.');
  if (isPlain || !THOUSAND_OR_DECIMAL.test(text)) return { digits, scale };
  return { digits, scale, doubtfulMark: start + text.length - 4 };
}

/** Reads the number at the cursor, if there is one. */
export function readNumeral(
  scanner: Scanner,
  conventions: Conventions,
  prefixes: boolean,
): Numeral | undefined {
  if (prefixes && scanner.peek(PREFIX)) return readPrefixed(scanner);
  return scanner.peek(/[.,]?\d/y) ? readDecimal(scanner, conventions) : undefined;
}
