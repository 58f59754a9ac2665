import { isArithmetic } from '../../../engine/problem/problem.ts';
import type { Trace } from '../../../engine/trace/trace.ts';

/** The listings' `minus`, and the step that sets it: long before the answer takes its sign. */
export interface Minus {
  readonly step: number;
  readonly value: boolean;
}

export function minusOf(trace: Trace): Minus | undefined {
  const { problem, passages } = trace;
  if (!isArithmetic(problem)) return undefined;
  const signs = problem.operands.map(({ negative }) => negative);
  if (problem.operation !== 'subtract' && !signs.includes(true)) return undefined;
  const isSum = problem.operation === 'add' || problem.operation === 'subtract';
  for (const { topic, first, last } of passages) {
    if (topic.kind !== 'prepare' && topic.kind !== 'compare') continue;
    for (let step = first; step <= last; step++) {
      const event = trace.eventAt(step - 1);
      if (event.kind === 'compare') return { step, value: event.order < 0 };
      if (event.kind !== 'sign' || event.rule === 'subtract-magnitudes') continue;
      return { step, value: isSum ? event.negative : signs[0] !== signs[1] };
    }
  }
  return undefined;
}
