import { answerOf, type Answer } from '../../engine/answer.ts';
import type { Catalogue } from '../../language/catalogue.ts';

/** One run of digits in an answer. */
export interface Part {
  /** An answer that is one whole number needs none. */
  readonly name?: keyof Catalogue['answer']['parts'];
  readonly negative: boolean;
  readonly digits: string;
}

function part(name: Part['name'], text: string): Part {
  const negative = text.startsWith('-');
  return { name, negative, digits: negative ? text.slice(1) : text };
}

export function partsOf({ value, remainder }: Answer): Part[] {
  if (remainder !== undefined) return [part('quotient', value), part('remainder', remainder)];
  const [whole, after] = value.split('.', 2);
  if (!after) return [part(undefined, whole)];
  const [fraction, period = ''] = after.split('(');
  const parts = [
    part('whole', whole),
    part(period ? 'lead' : 'fraction', fraction),
    part('period', period.slice(0, -1)),
  ];
  return parts.filter(({ digits }) => digits !== '');
}

const KEPT_AT_EACH_END = 12;

function ends(digits: string): string {
  if (digits.length <= 2 * KEPT_AT_EACH_END + 1) return digits;
  return `${digits.slice(0, KEPT_AT_EACH_END)}…${digits.slice(-KEPT_AT_EACH_END)}`;
}

/** The answer with the middle of each long part left out. Its marks all stay. */
export function endsOf(answer: Answer): Answer {
  const short: Partial<Record<NonNullable<Part['name']>, string>> = {};
  for (const { name = 'whole', negative, digits } of partsOf(answer)) {
    short[name] = (negative ? '-' : '') + ends(digits);
  }
  const { whole, quotient, lead = '', fraction = lead, period, remainder } = short;
  const after = fraction + (period ? `(${period})` : '');
  const goesOn = answer.value.endsWith('...') ? '...' : '';
  return answerOf(`${whole ?? quotient}${after && `.${after}`}${goesOn}`, remainder);
}

export interface DigitRow {
  readonly part: Part;
  /** The index of the row's first digit. A heading has none. */
  readonly start?: number;
}

/** The parts cut into rows of `width` digits. Of several parts, each gets a heading row. */
export function digitRows(
  parts: readonly Part[],
  width: number,
): { count: number; at(index: number): DigitRow } {
  const heading = parts.length > 1 ? 1 : 0;
  const counts = parts.map(({ digits }) => heading + Math.ceil(digits.length / width));
  return {
    count: counts.reduce((sum, count) => sum + count),
    at(index) {
      let [which, row] = [0, index];
      while (which < parts.length - 1 && row >= counts[which]) row -= counts[which++];
      return { part: parts[which], start: row < heading ? undefined : (row - heading) * width };
    },
  };
}
