import { shifted } from '../../../engine/limbs/limbs.ts';
import type { Whole } from '../../../engine/limbs/whole.ts';
import { isShortMethod } from '../../../engine/methods/ids.ts';
import { operandsToCut } from '../../../engine/plan/packing.ts';
import type { Moment } from './moment.ts';
import type { Shape } from './shape.ts';

/** Where the engine keeps an array. A number is one of the further addends or partial products. */
export type Source = 'a' | 'b' | 'c' | 'left' | 'kept' | 'padded' | 'multiple' | number;

/** An array under the name that a program would give it. */
export interface NamedArray {
  readonly name: string;
  readonly source: Source;
  readonly cells: readonly Whole[];
}

/** The operands, less the limbs that have not been cut from their text yet. */
function operandsAt({ trace, state }: Moment): (readonly Whole[])[] {
  const operands = [state.arrays.a, state.arrays.b, ...state.addends];
  let cut = state.cut;
  for (const [index, limbs] of operandsToCut(trace.workings[0], trace.base).entries()) {
    if (cut < limbs.length) operands[index] = limbs.slice(0, Math.max(0, cut));
    cut -= limbs.length;
  }
  return operands;
}

function named(
  source: Source & string,
  cells: readonly Whole[],
  name = source as string,
): NamedArray {
  return { name, source, cells };
}

function partialProducts({ state }: Moment, count: number): NamedArray[] {
  return Array.from({ length: count }, (_, source) => ({
    name: `rows[${source}]`,
    source,
    cells: state.rows[source] ?? [],
  }));
}

function furtherAddends(addends: readonly (readonly Whole[])[], count: number): NamedArray[] {
  return Array.from({ length: count }, (_, source) => ({
    name: `rows[${source + 2}]`,
    source,
    cells: addends[source] ?? [],
  }));
}

/** The total is added to in place: its new limbs lie over its old ones. */
function ofFactorialSum({ state, working, step }: Moment): NamedArray[] {
  const { a, b, c } = state.arrays;
  if (working.method === 'mul-short')
    return [named('c', c, 'term'), named('kept', state.kept, 'total')];
  if (working.method === 'add')
    return [named('b', b, 'term'), named('c', c.concat(a.slice(c.length)), 'total')];
  return [named('b', step > 0 ? [1] : [], 'term'), named('c', c, 'total')];
}

function ofCountdown(moment: Moment, shape: Shape): NamedArray[] {
  const { arrays, kept } = moment.state;
  const { a, b, c } = arrays;
  const rest = [...partialProducts(moment, shape.extraRows), named('c', c)];
  switch (moment.working.method) {
    case 'mul-rows':
      return [named('a', a, 'product'), named('b', b, 'n'), ...rest];
    case 'sub-regroup':
      return [named('kept', kept, 'product'), named('a', a, 'n'), ...rest];
    default:
      return [
        named('kept', c, 'product'),
        named('a', moment.working.first > 0 ? [1] : a, 'n'),
        ...rest,
      ];
  }
}

function ofDivision({ trace, state, event }: Moment): NamedArray[] {
  const left = named('left', state.left);
  if (trace.method === 'div-long') {
    return [left, named('multiple', event && 'multiple' in event ? event.multiple : [], 'product')];
  }
  return [
    named('padded', event && 'shift' in event ? shifted(state.arrays.b, event.shift) : []),
    left,
  ];
}

/** The same names come at every step of a trace, in the same order. */
export function arraysAt(moment: Moment, shape: Shape): NamedArray[] {
  const { trace, state } = moment;
  const { method } = trace;
  const c = named('c', state.arrays.c);
  if (method === 'factorial-digits') return [];
  if (method === 'factorial' || method === 'factorial-list') return [c];
  if (method === 'factorial-sum') return ofFactorialSum(moment);
  if (method === 'factorial-countdown') return ofCountdown(moment, shape);

  const [a, b, ...addends] = operandsAt(moment);
  if (isShortMethod(method)) return [named('a', a), c];
  const operands = [named('a', a), named('b', b)];
  if (trace.problem.operation === 'divide') return [...operands, ...ofDivision(moment), c];
  if (method !== 'add') return [...operands, ...partialProducts(moment, shape.extraRows), c];
  const signs = new Set(trace.workings[0].negatives);
  const kept = signs.size > 1 && shape.extraRows > 0 ? [named('kept', state.kept)] : [];
  return [...operands, ...furtherAddends(addends, shape.extraRows), ...kept, c];
}
