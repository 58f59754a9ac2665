import type { Answer } from '../answer.ts';
import type { MethodId } from '../methods/ids.ts';
import type { Context } from '../methods/method.ts';
import { planOf, type TraceSettings } from '../plan/plan.ts';
import type { Problem } from '../problem/problem.ts';
import { answerInState } from './answer-in-state.ts';
import type { TraceEvent } from './events.ts';
import { record, type Outline, type WorkingSpan } from './record.ts';
import { Replay } from './replay.ts';
import { spanIndexAt } from './search.ts';
import type { State } from './state.ts';

/** Step 0 is the set-up, and step k is the state after k events. */
export interface Trace extends Outline, Context, Iterable<TraceEvent> {
  readonly problem: Problem;
  readonly method: MethodId;
  readonly length: number;
  readonly answer: Answer;
  eventAt(index: number): TraceEvent;
  stateAt(step: number): State;
}

function checkRange(name: string, value: number, last: number): void {
  if (Number.isInteger(value) && value >= 0 && value <= last) return;
  throw new RangeError(`The ${name} must be a whole number from 0 to ${last}, not ${value}.`);
}

/** Builds a trace in slices of a few milliseconds. */
export function* traceInSlices(
  problem: Problem,
  settings: TraceSettings,
): Generator<void, Trace, undefined> {
  const { method, context, opening, state, script } = planOf(problem, settings);
  const { checkpoints, ...outline } = yield* record(script, opening, state, context.base);
  const replay = new Replay(checkpoints, context.base);
  const hasRemainder = problem.operation === 'divide' && !context.decimal;
  return {
    ...outline,
    ...context,
    problem,
    method,
    answer: answerInState(state, context.base, hasRemainder),
    eventAt(index) {
      checkRange('index', index, outline.length - 1);
      return replay.eventOfStep(index + 1);
    },
    stateAt(step) {
      checkRange('step', step, outline.length);
      return replay.stateAt(step);
    },
    [Symbol.iterator]: () => replay.events(),
  };
}

export function traceProblem(problem: Problem, settings: TraceSettings): Trace {
  const slices = traceInSlices(problem, settings);
  for (;;) {
    const slice = slices.next();
    if (slice.done) return slice.value;
  }
}

/** The event that leads to a step. Step 0 has none. */
export function eventOfStep(trace: Trace, step: number): TraceEvent | undefined {
  return step > 0 ? trace.eventAt(step - 1) : undefined;
}

export function workingAt(trace: Trace, step: number): WorkingSpan {
  return trace.workings[spanIndexAt(trace.workings, step)];
}
