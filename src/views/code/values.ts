// The values beside a lit line, by the line's tag. A cell is shown in decimal, as a program would
// print it; a whole array is shown as the working base writes it.

import type { Limbs } from '../../engine/limbs/limbs.ts';
import type { Whole } from '../../engine/limbs/whole.ts';
import { isArithmetic } from '../../engine/problem/problem.ts';
import type { EventOf, TraceEvent } from '../../engine/trace/events.ts';
import { eventOfStep, workingAt, type Trace } from '../../engine/trace/trace.ts';
import { joined, limbsText, relationSign } from '../../language/numbers.ts';
import { tinted, type Role } from '../../language/spans.ts';

export type Values = Readonly<Record<string, string>>;

const inRole = (role: Role) => (value: Whole | string) =>
  tinted(role, String(value).replace('-', '−'));
const [first, second] = [inRole('first'), inRole('second')];
const [result, carry] = [inRole('result'), inRole('carry')];

function columnValues(trace: Trace, step: number, event: EventOf<'column'>): Values {
  const { method, operands } = workingAt(trace, step);
  const limbs = method === 'add' ? operands.map((limbs) => limbs[event.at] ?? 0) : event.terms;
  const terms = limbs.map((limb, index) =>
    method === 'add' ? (index === 0 ? first : second)(limb) : String(limb),
  );
  const sum = joined(terms, '+');
  return {
    column: `${sum} + ${carry(event.carry)}`,
    'column.terms': sum,
    'column.carried': `${Number(event.total) - Number(event.carry)} + ${carry(event.carry)}`,
  };
}

function borrowValues(trace: Trace, step: number, event: EventOf<'borrow'>): Values {
  // A running borrow is always followed by the difference that needed it.
  const next = trace.eventAt(step);
  if (!event.regroups && next.kind === 'difference') {
    const top = first(next.top - next.owed);
    return {
      borrow: `${top} < ${second(next.bottom ?? 0)}`,
      'borrow.receive': `${top} + ${carry(trace.base)}`,
    };
  }
  return {
    'borrow.lend': `${first(event.lender)} − ${carry(1)}`,
    'borrow.receive': `${first(event.receiver)} + ${carry(trace.base)}`,
  };
}

function columnWork(trace: Trace, step: number, event: TraceEvent): Values | undefined {
  const { base } = trace;
  switch (event.kind) {
    case 'column':
      return columnValues(trace, step, event);
    case 'borrow':
      return borrowValues(trace, step, event);
    case 'product': {
      const product = `${first(event.x)} × ${second(event.y)}`;
      return {
        product: `${product} + ${carry(event.added)}`,
        'product.cell': `${result(event.added)} + ${product}`,
      };
    }
    case 'carry': {
      const { total, amount, keep, next = amount } = event;
      return {
        carry: `${total} div ${base} = ${carry(amount)}`,
        'carry.next': `${result(BigInt(next) - BigInt(amount))} + ${carry(amount)}`,
        'carry.keep': `${total} mod ${base} = ${result(keep)}`,
      };
    }
    case 'unpack':
      return {
        unpack: `${carry(event.carry)} mod ${base} = ${result(event.limb)}`,
        'unpack.rest': `${event.carry} div ${base} = ${carry(event.rest)}`,
        'unpack.whole': carry(event.carry),
      };
    case 'difference': {
      const top = first(event.top + event.gained - event.owed);
      return { difference: `${top} − ${second(event.bottom ?? 0)} = ${result(event.value)}` };
    }
    case 'row':
      return { row: `b[${event.j}] = ${second(event.y)}` };
    default:
      return undefined;
  }
}

function divisionWork(trace: Trace, step: number, event: TraceEvent): Values | undefined {
  const text = (limbs: Limbs): string => limbsText(limbs, trace.base);
  const divisor = (shift = 0): string =>
    second(text([...Array<number>(shift).fill(0), ...workingAt(trace, step).operands[1]]));
  switch (event.kind) {
    case 'shift':
      return { shift: divisor(event.shift) };
    case 'trial':
      return {
        trial: `${first(text(event.before))} − ${divisor(event.shift)}`,
        'trial.count': `c[${event.shift}] = ${result(event.count)}`,
        'trial-fails': `${first(text(event.before))} < ${divisor(event.shift)}`,
      };
    case 'divide': {
      const b = isArithmetic(trace.problem) ? trace.problem.operands[1].digits : '';
      const limb = workingAt(trace, step).operands[0][event.at];
      return {
        divide: `${carry(event.carried)} × ${trace.base} + ${first(limb)}`,
        'divide.limb': `${event.part} div ${second(b)} = ${result(event.limb)}`,
      };
    }
    case 'pass':
      return { pass: carry(event.left) };
    case 'take':
    case 'bring-down':
      return { [event.kind]: first(text(event.part)) };
    case 'zero':
      return { zero: `${first(text(event.part))} < ${divisor()}` };
    case 'estimate':
    case 'correct':
      return { [event.kind]: result(event.guess) };
    case 'check': {
      const sign = event.fits ? '≥' : '<';
      return { check: `${first(text(event.part))} ${sign} ${second(text(event.multiple))}` };
    }
    case 'subtract':
      return { subtract: `${first(text(event.part))} − ${second(text(event.multiple))}` };
    case 'remainder':
      return { remainder: `left = ${result(text(event.left))}` };
    default:
      return undefined;
  }
}

function comparison(trace: Trace, step: number, { order, at }: EventOf<'compare'>): Values {
  const [a, b] = workingAt(trace, step).operands;
  const relation = (x: number, y: number): string =>
    `${first(x)} ${relationSign(order)} ${second(y)}`;
  if (order === 0) return { 'compare-equal': `${first('a')} = ${second('b')}` };
  if (at === undefined) return { 'compare-lengths': relation(a.length, b.length) };
  return { 'compare-limbs': relation(a[at], b[at]) };
}

function signs({ problem }: Trace): string {
  if (!isArithmetic(problem)) return '';
  const [a, b] = problem.operands.map(({ negative }) => negative);
  // The sum is handed the opposite of what is subtracted.
  const counted = b !== (problem.operation === 'subtract');
  return `${first(a ? '(−)' : '(+)')} ${a === counted ? '=' : '≠'} ${second(counted ? '(−)' : '(+)')}`;
}

function framing(trace: Trace, step: number, event: TraceEvent): Values {
  const text = (limbs: Limbs = []): string => limbsText(limbs, trace.base);
  switch (event.kind) {
    case 'compare':
      return comparison(trace, step, event);
    case 'sign':
      return { sign: signs(trace) };
    case 'swap':
      return { swap: `${first(text(event.load.a))}, ${second(text(event.load.b))}` };
    case 'trim':
      return { trim: `${event.length + event.count} → ${result(event.length)}` };
    case 'cut':
      return { cut: (event.operand === 0 ? first : second)(event.limb) };
    case 'print':
      return { 'print-top': result(event.text), print: `${event.limb} → ${result(event.text)}` };
    case 'start':
      return { start: `n = ${event.n}` };
    case 'factor':
      return { factor: `k = ${second(event.k)}`, 'factor.n': `n = ${second(event.k)}` };
    case 'accumulate':
      return { accumulate: `${first(text(event.load.a))} + ${second(text(event.load.b))}` };
    case 'decrement':
      return { decrement: `${first(event.k)} − ${second(1)}` };
    case 'result':
      return { result: result(text(event.load.c)) };
    case 'term':
      return { [`term-${event.name}`]: `≈ ${result(event.text)}` };
    case 'digit-count':
      return { 'digit-count': result(event.text), 'digit-count-one': `n = ${event.n}` };
    default:
      return {};
  }
}

export function valuesAt(trace: Trace, step: number): Values {
  const event = eventOfStep(trace, step);
  if (!event) return {};
  return (
    columnWork(trace, step, event) ??
    divisionWork(trace, step, event) ??
    framing(trace, step, event)
  );
}
