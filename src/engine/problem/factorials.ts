import type { Fault } from './error.ts';
import { LIMITS } from './limits.ts';
import type { Numeral } from './numeral.ts';
import type { FactorialOperation, FactorialProblem } from './problem.ts';
import type { Scanner } from './scanner.ts';
import type { Term } from './terms.ts';

const LARGEST: Record<FactorialOperation, number> = {
  factorial: LIMITS.factorial,
  'factorial-sum': LIMITS.factorialSum,
  'factorial-digits': LIMITS.factorialDigits,
};

/** Why `n` is out of range for the operation, if it is. */
export function factorialFault(operation: FactorialOperation, n: number): Fault | undefined {
  if (n < 0) return { reason: 'factorial-needs-whole' };
  const limit = LARGEST[operation];
  if (n <= limit) return undefined;
  const canCount = operation === 'factorial' && n <= LIMITS.factorialDigits;
  const suggestion = canCount ? `digits(${n}!)` : undefined;
  return { reason: 'factorial-too-large', operation, limit, suggestion };
}

function valueOf(scanner: Scanner, term: Term, numeral: Numeral): number {
  if (!term.factorial) throw scanner.error({ reason: 'mixed-operations' }, term.at);
  if (term.negative || numeral.scale > 0) {
    throw scanner.error({ reason: 'factorial-needs-whole' }, term.at);
  }
  return parseInt(numeral.digits, numeral.prefixBase ?? 10);
}

/** Whether the values count up from 1, with at most one gap, at the dots (`undefined`). */
function countsUp(values: (number | undefined)[]): boolean {
  const gaps = values.filter((value) => value === undefined).length;
  if (values[0] !== 1 || values.at(-1) === undefined || gaps > 1) return false;
  return values.every((value, i) => {
    if (i === 0 || value === undefined) return true;
    const previous = values[i - 1];
    if (previous !== undefined) return value === previous + 1;
    // 1! + … + n! is the general form, even for an n with no terms between.
    return i === 2 || value > (values[i - 2] as number);
  });
}

/** Makes n!, 1! + … + n! or, when `counting`, digits(n!) out of terms. */
export function factorialProblem(
  scanner: Scanner,
  terms: readonly Term[],
  counting: boolean,
): FactorialProblem {
  const last = terms[terms.length - 1];
  if (counting && (terms.length > 1 || !last.factorial)) {
    throw scanner.error({ reason: 'digits-needs-factorial' }, terms[0].at);
  }
  const other = terms.find(({ operator }) => operator && operator.operation !== 'add');
  if (other) throw scanner.error({ reason: 'mixed-operations' }, other.operator?.at);
  const series = (): Error => scanner.error({ reason: 'unknown-series' }, terms[0].at);
  if (!terms.some((term) => term.factorial)) throw series();
  const values = terms.map((term) => term.numeral && valueOf(scanner, term, term.numeral));
  if (terms.length > 1 && !countsUp(values)) throw series();

  const single = counting ? 'factorial-digits' : 'factorial';
  const operation = terms.length > 1 ? 'factorial-sum' : single;
  const n = values[values.length - 1] as number;
  const fault = factorialFault(operation, n);
  if (fault) throw scanner.error(fault, last.at);
  return { operation, n };
}
