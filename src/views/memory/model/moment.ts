import type { EventOf, TraceEvent } from '../../../engine/trace/events.ts';
import type { WorkingSpan } from '../../../engine/trace/record.ts';
import { spanIndexAt } from '../../../engine/trace/search.ts';
import type { State } from '../../../engine/trace/state.ts';
import { eventOfStep, workingAt, type Trace } from '../../../engine/trace/trace.ts';

/** One step of a trace, with all that the panel reads from it. */
export interface Moment {
  readonly trace: Trace;
  readonly step: number;
  readonly state: State;
  readonly event: TraceEvent | undefined;
  readonly working: WorkingSpan;
  /** The product that this step makes, or whose carry it moves. */
  readonly product: EventOf<'product'> | undefined;
  /** The factor that a factorial is working on. */
  readonly factor: number | undefined;
}

function productAt(trace: Trace, step: number): EventOf<'product'> | undefined {
  const event = eventOfStep(trace, step);
  const carriesAtOnce = event?.kind === 'carry' && trace.method !== 'mul-deferred';
  const source = carriesAtOnce ? eventOfStep(trace, step - 1) : event;
  return source?.kind === 'product' ? source : undefined;
}

export function momentAt(trace: Trace, step: number): Moment {
  const phase = step > 0 ? trace.phases[spanIndexAt(trace.phases, step)] : undefined;
  return {
    trace,
    step,
    state: trace.stateAt(step),
    event: eventOfStep(trace, step),
    working: workingAt(trace, step),
    product: productAt(trace, step),
    factor: phase?.topic.kind === 'factor' ? phase.topic.k : undefined,
  };
}

/** Whether products add up in the cells of c, which the i + j grid shows. */
export function accumulates({ method }: Trace): boolean {
  return method === 'mul-deferred' || method === 'mul-eager';
}
