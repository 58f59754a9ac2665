import { limbWidth, isPacked, numeral } from '../../../engine/limbs/convert.ts';
import type { Whole } from '../../../engine/limbs/whole.ts';
import { isShortMethod } from '../../../engine/methods/ids.ts';
import { hasDecimals, isArithmetic } from '../../../engine/problem/problem.ts';
import type { TraceEvent } from '../../../engine/trace/events.ts';
import type { Role } from '../../../language/spans.ts';
import { accumulates, type Moment } from './moment.ts';
import { staysInLine } from './rows.ts';
import type { Shape } from './shape.ts';

export interface Variable {
  readonly name: string;
  /** Absent while the variable holds nothing. */
  readonly text: string | undefined;
  /** The most characters that it holds in this trace. */
  readonly width: number;
  /** Set when the step reads or writes it. */
  readonly role?: Role;
}

/** A step that adds the carry in still shows the carry that it added. */
function carryOf({ trace, event, state }: Moment): Whole | undefined {
  if (accumulates(trace)) return event?.kind === 'carry' ? event.amount : undefined;
  if (event?.kind === 'column') return event.carry;
  return event?.kind === 'product' ? event.added : state.carry;
}

function guessOf({ event, state }: Moment): Whole | undefined {
  if (event && 'guess' in event) return event.guess;
  if (event?.kind !== 'subtract' && event?.kind !== 'zero') return undefined;
  return state.arrays.c[event.at + state.places];
}

function ofStirling({ trace, step }: Moment, n: number): Variable[] {
  const lines = Array.from(trace, (event, index): Variable => {
    const text = 'text' in event ? event.text : '';
    return {
      name: event.kind === 'term' ? event.name.replace('main', 'power') : 'digits',
      text: index < step ? text : undefined,
      width: text.length,
      role: index === step - 1 ? 'result' : undefined,
    };
  });
  return [{ name: 'n', text: String(n), width: String(n).length }, ...lines];
}

/** The same names come at every step of a trace, in the same order. */
export function variablesAt(moment: Moment, { widest, minus }: Shape): Variable[] {
  const { trace, step, event, state } = moment;
  const { problem, method, base } = trace;
  if (method === 'factorial-digits' && !isArithmetic(problem)) return ofStirling(moment, problem.n);

  const variables: Variable[] = [];
  const during = (role: Role, ...kinds: TraceEvent['kind'][]): Role | undefined =>
    event && kinds.includes(event.kind) ? role : undefined;
  const add = (name: string, value: Whole | undefined, width: number, role?: Role): void => {
    variables.push({ name, text: value === undefined ? value : numeral(value, base), width, role });
  };
  const widthOf = (value: Whole): number => numeral(value, base).length;

  if (!isArithmetic(problem) && method !== 'factorial-countdown') {
    add('n', problem.n, widthOf(problem.n));
    add('k', moment.factor, widthOf(problem.n), during('second', 'factor', 'product'));
  }
  if (isArithmetic(problem) && isShortMethod(method)) {
    const operand = Number(problem.operands[1].digits);
    add('b', operand, widthOf(operand), during('second', 'product', 'divide'));
    if (method === 'div-short') {
      const part = event?.kind === 'divide' ? event.part : undefined;
      add('part', part, widthOf(operand) + widest, during('first', 'divide'));
      add('left', state.carry, widthOf(operand), during('carry', 'divide', 'pass', 'remainder'));
    }
  }
  if (method === 'div-long') {
    add('guess', guessOf(moment), widest, during('result', 'estimate', 'check', 'correct'));
  }
  const used = new Set(staysInLine(trace) ? trace.workings.map((each) => each.method) : []);
  const onlySubtracts = problem.operation === 'subtract' && !used.has('add');
  if (problem.operation !== 'divide' && !onlySubtracts) {
    const carry = moment.working.method === 'sub-borrow' ? 0 : carryOf(moment);
    const role =
      during('carry', 'carry', 'unpack') ??
      (carry ? during('carry', 'column', 'product') : undefined);
    add('carry', carry, Math.max(1, widest - limbWidth(base)), role);
  }
  if (used.has('sub-borrow')) {
    add(
      'borrow',
      moment.working.method === 'sub-borrow' ? state.carry : 0,
      1,
      during('carry', 'borrow'),
    );
  }
  if (hasDecimals(problem) || trace.decimal) {
    const role = during('result', 'align', 'count-places');
    variables.push({ name: 'places', text: String(state.places), width: 3, role });
  }
  if (minus) {
    const text = step >= minus.step ? String(minus.value) : undefined;
    const role = step === minus.step ? 'result' : during('result', 'swap', 'negate');
    variables.push({ name: 'minus', text, width: 5, role });
  }
  if (isPacked(base)) {
    const text = event?.kind === 'print' ? `"${event.text}"` : undefined;
    variables.push({
      name: 'text',
      text,
      width: limbWidth(base) + 2,
      role: during('result', 'print'),
    });
  }
  return variables;
}
