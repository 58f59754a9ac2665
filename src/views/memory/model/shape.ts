import { numeral } from '../../../engine/limbs/convert.ts';
import { planRows } from '../../../engine/methods/mul-rows/mul-rows.ts';
import { isArithmetic } from '../../../engine/problem/problem.ts';
import type { Trace } from '../../../engine/trace/trace.ts';
import { minusOf, type Minus } from './minus.ts';

/** The room that a trace needs at its fullest, so that nothing moves from step to step. */
export interface Shape {
  /** The length of the longest array. */
  readonly columns: number;
  /** The most characters in one cell. */
  readonly widest: number;
  /** How many further addends or partial products there are. */
  readonly extraRows: number;
  readonly minus: Minus | undefined;
}

function columnsOf(trace: Trace): number {
  const { workings, problem, method } = trace;
  const lengths = workings.flatMap(({ operands }) => operands.map((limbs) => limbs.length));
  const [a, b] = lengths;
  const needs = [trace.stateAt(trace.length).arrays.c.length];
  if (problem.operation === 'multiply' && method !== 'mul-short') needs.push(a + b);
  if (method === 'div-long') needs.push(b + 1);
  return lengths.concat(needs).reduce((most, length) => Math.max(most, length));
}

/** A cell holds less than this many times the base. */
function basesInACell({ problem, method, base, workings }: Trace): number {
  if (!isArithmetic(problem))
    return Math.max(method === 'factorial-countdown' ? base : 2, problem.n);
  const [a, b] = workings[0].operands;
  if (method === 'mul-deferred') return Math.min(a.length, b.length) * base;
  if (method === 'mul-short') return Math.max(1, Number(problem.operands[1].digits));
  if (problem.operation === 'multiply') return Math.max(base, b.length);
  return problem.operation === 'divide' ? 1 : problem.operands.length;
}

function extraRowsOf(trace: Trace): number {
  const { problem, method, workings, habits } = trace;
  if (method === 'add' && isArithmetic(problem)) return problem.operands.length - 2;
  let most = 0;
  for (const { method: used, operands } of workings) {
    if (used !== 'mul-rows') continue;
    most = Math.max(most, planRows(operands[0], operands[1], habits).order.length);
  }
  return most > 1 ? most : 0;
}

export function shapeOf(trace: Trace): Shape {
  const { base } = trace;
  const bases = basesInACell(trace);
  return {
    columns: columnsOf(trace),
    widest: numeral(BigInt(bases) * BigInt(base) - 1n, base).length,
    extraRows: extraRowsOf(trace),
    minus: minusOf(trace),
  };
}
