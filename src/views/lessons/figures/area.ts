import type { Trace } from '../../../engine/trace/trace.ts';

/** One digit's share of a side: the 30 of 34. */
export interface Band {
  readonly place: number;
  readonly start: number;
  readonly size: number;
}

export interface Piece {
  readonly across: Band;
  readonly down: Band;
  readonly state: 'waiting' | 'current' | 'done';
}

export interface Area {
  readonly columns: readonly Band[];
  /** In the order of the rows on the paper. */
  readonly rows: readonly Band[];
  readonly pieces: readonly Piece[];
}

function bandsOf(digits: readonly number[], highestFirst: boolean): Band[] {
  const parts = digits.map((digit, place) => ({ place, size: digit * 10 ** place }));
  let end = 0;
  return (highestFirst ? parts.reverse() : parts)
    .filter(({ size }) => size > 0)
    .map(({ place, size }) => ({ place, size, start: (end += size) - size }));
}

/** A product of whole numbers as a rectangle, cut by place. */
export function areaAt(trace: Trace, step: number): Area {
  const { a, b } = trace.stateAt(0).arrays;
  const [columns, rows] = [bandsOf(a, true), bandsOf(b, trace.habits.highestRowFirst)];
  const events = Array.from({ length: step }, (_, index) => trace.eventAt(index));
  // A product stays lit while its carry is written.
  const latest = events.findLast(({ kind }) => kind !== 'carry' && kind !== 'unpack');
  const pieces = rows.flatMap((down) =>
    columns.map((across): Piece => {
      const made = events.find(
        (event) => event.kind === 'product' && event.i === across.place && event.j === down.place,
      );
      const lit = made === latest && step < trace.length;
      return { across, down, state: !made ? 'waiting' : lit ? 'current' : 'done' };
    }),
  );
  return { columns, rows, pieces };
}
