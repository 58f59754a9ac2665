import type { Trace } from '../../../engine/trace/trace.ts';
import type { Role } from '../../../language/spans.ts';
import { arraysAt, type NamedArray } from './arrays.ts';
import type { Moment } from './moment.ts';
import type { Shape } from './shape.ts';
import { touchesAt, type Touch } from './touches.ts';

/** An array as one step finds it. */
export interface Row extends NamedArray {
  readonly touches: readonly Touch[];
  /** The place to keep in view. */
  readonly focus: number;
}

/** Sums and differences use one index for all their arrays, which therefore stay lined up. */
export function staysInLine({ problem }: Trace): boolean {
  return problem.operation === 'add' || problem.operation === 'subtract';
}

export function rowsAt(moment: Moment, shape: Shape): Row[] {
  const all = touchesAt(moment);
  const { operation } = moment.trace.problem;
  const lead = all.at(0)?.place ?? 0;
  return arraysAt(moment, shape).map((array) => {
    const isExtra = typeof array.source === 'number';
    const touches = all.filter(
      ({ source }) => source === array.source || (source === 'extras' && isExtra),
    );
    const isDivisor = array.source === 'b' && operation === 'divide';
    const resting = isDivisor ? 0 : Math.min(lead, array.cells.length - 1);
    const focus = staysInLine(moment.trace) ? lead : (touches.at(0)?.place ?? resting);
    return { ...array, touches, focus: Math.max(0, focus) };
  });
}

export function roleAt({ touches, cells }: Row, place: number): Role | undefined {
  if (place >= cells.length) return undefined;
  const touch = touches.find((each) => place >= each.place && place <= (each.last ?? each.place));
  return touch?.role;
}
