import { ProblemError } from '../../engine/problem/error.ts';
import { excerpt } from '../../engine/problem/excerpt.ts';
import { fold } from '../../engine/problem/fold.ts';
import { operandOf, readNumeral, type Conventions } from '../../engine/problem/numeral.ts';
import type { Operand } from '../../engine/problem/problem.ts';
import { Scanner } from '../../engine/problem/scanner.ts';
import type { Written } from './written.ts';

const REMAINDER_WORD = /(?:remainder|reste?|rem|[rｒ]|остаток|ост|余数?)[.:：]?/iu;
/** Chinese schools put a remainder after a row of dots. */
const REMAINDER_DOTS = /(?:[…⋯]|[.。·]{3})(?=\s*[-−]?\p{Nd})/u;
const BAR_OR_DOT = /[\u0304\u0305\u0307]/g;

function unreadable(typed: string): ProblemError {
  return new ProblemError({ reason: 'unreadable-answer', typed: excerpt(typed) });
}

function withoutEnding(text: string, characters: string): string {
  let length = text.length;
  while (length > 0 && characters.includes(text[length - 1])) length--;
  return text.slice(0, length);
}

function splitRemainder(typed: string): [value: string, remainder?: string] {
  const marker = REMAINDER_WORD.exec(typed) ?? REMAINDER_DOTS.exec(typed);
  if (!marker) return [typed];
  return [
    withoutEnding(typed.slice(0, marker.index), ' \u00a0(（,，.。·…⋯'),
    withoutEnding(typed.slice(marker.index + marker[0].length), ' \u00a0)）.。'),
  ];
}

/** Rewrites a period that is marked with bars or dots as one in brackets. */
function withBrackets(text: string): string {
  const marks = [...text.matchAll(BAR_OR_DOT)];
  if (marks.length === 0) return text;
  const [first, last] = [marks[0].index - 1, marks[marks.length - 1].index];
  const period = text.slice(first, last).replace(BAR_OR_DOT, '');
  return `${text.slice(0, first)}(${period})${text.slice(last + 1)}`;
}

function readNumber(text: string, conventions: Conventions): Operand | undefined {
  const scanner = new Scanner(text);
  scanner.take(/=/y);
  const negative = scanner.take(/[-+]/y) === '-';
  try {
    const numeral = readNumeral(scanner, conventions, true);
    return numeral && scanner.done ? { ...operandOf(numeral, negative), negative } : undefined;
  } catch (error) {
    if (error instanceof ProblemError && error.code !== 'too-large') return undefined;
    throw error;
  }
}

function readValue(text: string, conventions: Conventions): Omit<Written, 'remainder'> | undefined {
  const plain = fold(withBrackets(text)).text.trim();
  const goesOn = plain.endsWith('..');
  const [ending = '', period = ''] = /\((\d+)\)\.?$/.exec(plain) ?? [];
  const body = goesOn ? withoutEnding(plain, '. ') : plain.slice(0, plain.length - ending.length);
  if (period && !/[.,]/.test(body)) return undefined;
  // The period's first digits show that the mark before them is a decimal mark, and groups nothing.
  const lead = period && period.padEnd(4, '0').slice(0, 4);
  const number = readNumber(body.trimEnd() + lead, conventions);
  if (!number || number.scale < lead.length) return undefined;
  const digits = number.digits.padStart(number.scale + 1, '0');
  const point = digits.length - number.scale;
  const [whole, fraction] = [
    digits.slice(0, point),
    digits.slice(point, digits.length - lead.length),
  ];
  return { negative: number.negative, whole, fraction, period, goesOn };
}

function readRemainder(text: string, conventions: Conventions): string | undefined {
  const number = readNumber(text, conventions);
  if (!number || number.scale > 0) return undefined;
  return number.negative && number.digits !== '0' ? `-${number.digits}` : number.digits;
}

/** Reads an answer as people write it, in any style's notation, or throws a `ProblemError`. */
export function readAnswer(typed: string, conventions: Conventions): Written {
  const [valueText, remainderText = '0'] = splitRemainder(typed.trim());
  const value = readValue(valueText, conventions);
  const remainder = readRemainder(remainderText, conventions);
  if (!value || !remainder) throw unreadable(typed.trim());
  return { ...value, remainder };
}
