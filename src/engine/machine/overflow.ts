import type { Trace } from '../trace/trace.ts';
import { LengthCheck, usesArrays, type LengthFault } from './lengths.ts';
import type { Machine } from './machine.ts';
import { ValueCheck, type ValueFault } from './values.ts';

export type Overflow = (ValueFault | LengthFault) & { readonly step: number };

const STEPS_A_SLICE = 256;

/** Finds the first step that a machine cannot take. Yields often, so that a page can breathe. */
export function* searchForOverflow(
  trace: Trace,
  { cell, cells }: Machine,
): Generator<void, Overflow | undefined, undefined> {
  const values = cell && new ValueCheck(trace, cell);
  const lengths = cells && usesArrays(trace.method) ? new LengthCheck(trace, cells) : undefined;
  if (!values && !lengths) return undefined;

  let step = 0;
  let fault = values?.atStart() ?? lengths?.atStart();
  if (fault) return { ...fault, step };
  for (const event of trace) {
    step++;
    fault = values?.at(step, event) ?? lengths?.at(step, event);
    if (fault) return { ...fault, step };
    // A step of division handles a whole row.
    if (step % STEPS_A_SLICE === 0 || 'left' in event) yield;
  }
  return undefined;
}
