import { factorialProblem } from './factorials.ts';
import { LIMITS } from './limits.ts';
import { operandOf, type Conventions, type Numeral } from './numeral.ts';
import type { ArithmeticOperation, ArithmeticProblem, Problem } from './problem.ts';
import { Scanner } from './scanner.ts';
import { readTerms, type Term } from './terms.ts';

export type { Conventions };

/** A number such as 1,234 that could mean two things. */
export interface Ambiguity {
  readonly typed: string;
  /** The two readings in plain form: `1234` and `1.234`. */
  readonly read: string;
  readonly other: string;
  /** The whole problem, respelled so that it has the other reading. */
  readonly otherText: string;
}

export interface Parsed {
  readonly problem: Problem;
  readonly ambiguity?: Ambiguity;
}

const PLAIN_PAIR = /^([1-9]\d*) ?([-+*×/÷]) ?([1-9]\d*)\s?$/;
const PLAIN_SIGNS: Record<string, ArithmeticOperation> = {
  '+': 'add',
  '-': 'subtract',
  '*': 'multiply',
  '×': 'multiply',
  '/': 'divide',
  '÷': 'divide',
};

/** Two bare numbers need one pass and no copy, which counts when they have millions of digits. */
function plainPair(text: string): Problem | undefined {
  const match = PLAIN_PAIR.exec(text);
  if (!match || Math.max(match[1].length, match[3].length) > LIMITS.operandDigits) return undefined;
  const operands = [match[1], match[3]].map((digits) => ({ negative: false, digits, scale: 0 }));
  return { operation: PLAIN_SIGNS[match[2]], operands };
}

function arithmeticProblem(scanner: Scanner, terms: readonly Term[]): ArithmeticProblem {
  const operation = terms[1]?.operator?.operation;
  if (!operation) throw scanner.error({ reason: 'missing-operator' });
  const other = terms.find(({ operator }) => operator && operator.operation !== operation);
  if (other) throw scanner.error({ reason: 'mixed-operations' }, other.operator?.at);
  if (operation !== 'add' && terms.length > 2) {
    throw scanner.error({ reason: 'two-operands-only' }, terms[2].operator?.at);
  }
  if (operation === 'divide' && terms[1].numeral?.digits === '0') {
    throw scanner.error({ reason: 'divide-by-zero' }, terms[1].at);
  }
  const operands = terms.map((term) => operandOf(term.numeral as Numeral, term.negative));
  return { operation, operands };
}

function findAmbiguity(
  scanner: Scanner,
  numerals: readonly Numeral[],
  decimalMark: string,
): Ambiguity | undefined {
  const marks = numerals.flatMap(({ doubtfulMark: at, digits, scale }) =>
    at === undefined ? [] : [{ at, digits, scale }],
  );
  if (marks.length === 0) return undefined;
  const { at, digits, scale } = marks[0];
  const spell = (mark: string): string => digits.slice(0, -3) + mark + digits.slice(-3);
  // Whoever meant the other reading of one number meant it of all those written alike.
  const alike = marks.filter((mark) => scanner.text[mark.at] === scanner.text[at]);
  const otherText = scanner
    .originsOf(alike.map((mark) => mark.at))
    .reduceRight(
      (text, origin) => text.slice(0, origin) + (scale ? '' : decimalMark) + text.slice(origin + 1),
      scanner.typed,
    );
  const [read, other] = scale ? [spell('.'), digits] : [digits, spell('.')];
  return { typed: spell(scanner.text[at]), read, other, otherText };
}

/** Reads a problem as people type or paste it, in linear time, or throws a `ProblemError`. */
export function parseProblem(text: string, conventions: Conventions): Parsed {
  const pair = plainPair(text);
  if (pair) return { problem: pair };

  const scanner = new Scanner(text);
  scanner.take(/=/y);
  if (scanner.done) throw scanner.error({ reason: 'empty' });
  const counting = scanner.take(/digits/y) !== '';
  const terms = readTerms(scanner, conventions);
  const limit = LIMITS.addends;
  if (
    terms.length > limit &&
    terms.every((term) => (term.operator?.operation ?? 'add') === 'add')
  ) {
    throw scanner.error({ reason: 'too-many-addends', limit }, terms[limit].at);
  }
  const bare =
    counting || terms.some((term) => term.factorial || !term.numeral)
      ? factorialProblem(scanner, terms, counting)
      : arithmeticProblem(scanner, terms);

  const numerals = terms.flatMap((term) => term.numeral ?? []);
  const prefixBase = numerals.find((numeral) => numeral.prefixBase)?.prefixBase;
  const problem = prefixBase ? { ...bare, prefixBase } : bare;
  const ambiguity = findAmbiguity(scanner, numerals, conventions.decimalMark);
  return ambiguity ? { problem, ambiguity } : { problem };
}
