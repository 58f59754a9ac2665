import type { EventKind, EventOf, TraceEvent } from '../../engine/trace/events.ts';
import type { Trace } from '../../engine/trace/trace.ts';

/** A kind of event with some of its plain fields, or any test of an event. */
export type Pattern =
  | { [Kind in EventKind]: { kind: Kind } & Partial<EventOf<Kind>> }[EventKind]
  | ((event: TraceEvent) => boolean);

/** A step, named by what happens there. */
export type Pointer =
  'end' | { readonly at: Pattern } | { readonly before: Pattern } | { readonly last: Pattern };

function matches(pattern: Pattern, event: TraceEvent): boolean {
  if (typeof pattern === 'function') return pattern(event);
  return Object.entries(pattern).every(([field, value]) => Reflect.get(event, field) === value);
}

/** The step that a pointer names, among those after step `from`. */
export function stepOf(trace: Trace, pointer: Pointer, from: number): number {
  if (pointer === 'end') return trace.length;
  const pattern = 'at' in pointer ? pointer.at : 'last' in pointer ? pointer.last : pointer.before;
  let found: number | undefined;
  for (let index = from; index < trace.length; index++) {
    if (!matches(pattern, trace.eventAt(index))) continue;
    found = 'before' in pointer ? index : index + 1;
    if (!('last' in pointer)) break;
  }
  if (found !== undefined) return found;
  const sought = typeof pattern === 'function' ? String(pattern) : JSON.stringify(pattern);
  throw new Error(`Nothing after step ${from} matches ${sought}.`);
}
