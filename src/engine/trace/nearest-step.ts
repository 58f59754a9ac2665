import type { TraceEvent } from './events.ts';
import { spanIndexAt } from './search.ts';
import type { Trace } from './trace.ts';

const MOST_STEPS_BACK = 12;
const MOST_STEPS_SEARCHED = 200_000;
const IDENTIFYING = [
  'kind',
  'i',
  'j',
  'at',
  'from',
  'inRow',
  'total',
  'guess',
  'shift',
  'count',
  'operand',
];

function identityOf(event: TraceEvent): string {
  const fields: Record<string, unknown> = event;
  // Regrouping and borrowing lend from the same places, but at different moments.
  return event.kind === 'borrow'
    ? `borrow ${event.regroups} ${event.from}`
    : IDENTIFYING.map((name) => fields[name]).join();
}

/** The step of `to` that best matches a step of `from`, where both work the same problem. */
export function nearestStep(from: Trace, step: number, to: Trace): number {
  if (step === 0) return 0;
  if (step === from.length) return to.length;
  if (step <= to.length && identityOf(from.eventAt(step - 1)) === identityOf(to.eventAt(step - 1)))
    return step;

  const working = to.workings[Math.min(spanIndexAt(from.workings, step), to.workings.length - 1)];
  const steps = new Map<string, number>();
  for (
    let each = Math.min(working.last, working.first + MOST_STEPS_SEARCHED);
    each >= Math.max(1, working.first);
    each--
  ) {
    steps.set(identityOf(to.eventAt(each - 1)), each);
  }
  for (let back = step; back > Math.max(0, step - MOST_STEPS_BACK); back--) {
    const match = steps.get(identityOf(from.eventAt(back - 1)));
    if (match !== undefined) return match;
  }
  return Math.floor((step / from.length) * to.length);
}
