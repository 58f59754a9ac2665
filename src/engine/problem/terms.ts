import { excerpt } from './excerpt.ts';
import { LIMITS } from './limits.ts';
import { readNumeral, type Conventions, type Numeral } from './numeral.ts';
import type { ArithmeticOperation } from './problem.ts';
import type { Scanner } from './scanner.ts';

/** One number of a problem with what clings to it, or the dots of a series. */
export interface Term {
  readonly at: number;
  /** The operator before the term. The first has none. */
  readonly operator?: { readonly operation: ArithmeticOperation; readonly at: number };
  /** Absent for the dots. */
  readonly numeral?: Numeral;
  readonly negative: boolean;
  readonly factorial: boolean;
}

interface OpenBracket {
  readonly at: number;
  readonly term: number;
  readonly negated: boolean;
}

const DEEPEST = 20;
const OPERATOR = /[-+*x/]|\\(?:times|cdot|div)/y;
const UNKNOWN_OPERATOR = /\*\*(?!\*)|[\^%<>]|mod|sqrt/y;
const DOTS = /\. ?\.[. ]*|\*{3,}/y;
const ENDING = /[=?][=?_ \n]*/y;
/** With no other operator, 0x10 is zero times ten. */
const ZERO_TIMES = /^[-+=( \n]*0x\d[\d.,_' \n]*(?:[)=?][)=?_ \n]*)?$/;

function operationOf(sign: string): ArithmeticOperation {
  if (sign === '+') return 'add';
  if (sign === '-') return 'subtract';
  return sign === '/' || sign === '\\div' ? 'divide' : 'multiply';
}

/** The error for a spot that should have held a number or an operator. */
function stuck(scanner: Scanner, reason: 'missing-number' | 'missing-operator'): Error {
  const unknown = scanner.peek(UNKNOWN_OPERATOR);
  const typed = unknown.length > 1 ? unknown : scanner.typedAt(scanner.at);
  if (unknown) return scanner.error({ reason: 'unknown-operation', typed });
  const known = scanner.done || scanner.peek(/[-+*x/!()=?\d]/y);
  return scanner.error(known ? { reason } : { reason: 'unexpected-character', typed });
}

/** Reads signs and opening brackets, and tells whether they make the number negative. */
function readOpening(scanner: Scanner, open: OpenBracket[], term: number): boolean {
  let negative = false;
  for (;;) {
    if (scanner.take(/[-+]/y) === '-') negative = !negative;
    const at = scanner.at;
    if (!scanner.take(/\(/y)) return negative;
    if (open.push({ at, term, negated: negative }) > DEEPEST) {
      throw scanner.error({ reason: 'unmatched-bracket' }, at);
    }
  }
}

/** Reads closing brackets and a factorial sign, and tells whether there was one. */
function readClosing(scanner: Scanner, open: OpenBracket[], term: number): boolean {
  let factorial = false;
  let enclosesOperator = false;
  for (;;) {
    const at = scanner.at;
    const sign = scanner.take(/[)!]/y);
    if (!sign) return factorial;
    if (sign === '!') {
      if (factorial) throw scanner.error({ reason: 'unknown-operation', typed: '!!' }, at);
      if (enclosesOperator) throw scanner.error({ reason: 'mixed-operations' }, at);
      factorial = true;
      continue;
    }
    const bracket = open.pop();
    if (!bracket) throw scanner.error({ reason: 'unmatched-bracket' }, at);
    enclosesOperator = bracket.term !== term;
    if (enclosesOperator && bracket.negated) {
      throw scanner.error({ reason: 'mixed-operations' }, bracket.at);
    }
  }
}

function readOperator(scanner: Scanner, previous: Term): Term['operator'] {
  const at = scanner.at;
  const besideDots = scanner.peek(DOTS) || !previous.numeral;
  const sign = scanner.peek(UNKNOWN_OPERATOR) ? '' : scanner.take(OPERATOR);
  if (!sign && !besideDots) throw stuck(scanner, 'missing-operator');
  return { operation: operationOf(sign || '+'), at };
}

/** Accepts `=`, `= ?` and the like, but not an answer after them. */
function readEnding(scanner: Scanner): void {
  const at = scanner.at;
  scanner.take(ENDING);
  if (scanner.done) return;
  const before = scanner.typed.slice(0, scanner.originOf(at)).trim();
  const suggestion = excerpt(before) === before ? before : undefined;
  throw scanner.error({ reason: 'text-after-equals', suggestion });
}

/** Reads the rest of the text as terms between operators. */
export function readTerms(scanner: Scanner, conventions: Conventions): Term[] {
  const prefixes = !ZERO_TIMES.test(scanner.text);
  const terms: Term[] = [];
  const open: OpenBracket[] = [];
  do {
    const index = terms.length;
    const operator = index > 0 ? readOperator(scanner, terms[index - 1]) : undefined;
    const at = scanner.at;
    const negative = readOpening(scanner, open, index);
    const numeral = readNumeral(scanner, conventions, prefixes);
    if (!numeral && !(operator && scanner.take(DOTS))) throw stuck(scanner, 'missing-number');
    terms.push({ at, operator, numeral, negative, factorial: readClosing(scanner, open, index) });
    // One term past the limit is enough to tell what is wrong.
    if (terms.length > LIMITS.addends) return terms;
  } while (!scanner.done && !scanner.peek(/[=?]/y));
  if (open.length > 0) throw scanner.error({ reason: 'unmatched-bracket' }, open[0].at);
  readEnding(scanner);
  return terms;
}
