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

export function rowsAt(moment: Moment, shape: Shape): Row[] {
  const all = touchesAt(moment);
  const lead = all.at(0)?.place ?? 0;
  return arraysAt(moment, shape).map((array) => {
    const isExtra = typeof array.source === 'number';
    const touches = all.filter(
      ({ source }) => source === array.source || (source === 'extras' && isExtra),
    );
    // The terms of a sum stay lined up, even where one has ended.
    const inLine = ['add', 'subtract'].includes(moment.trace.problem.operation);
    const resting = inLine ? lead : Math.min(lead, array.cells.length - 1);
    return { ...array, touches, focus: Math.max(0, touches.at(0)?.place ?? resting) };
  });
}

export function roleAt({ touches, cells }: Row, place: number): Role | undefined {
  if (place >= cells.length) return undefined;
  const touch = touches.find((each) => place >= each.place && place <= (each.last ?? each.place));
  return touch?.role;
}
