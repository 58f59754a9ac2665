// Where each place-value counter lies at a step of a sum or a difference. A counter keeps its id
// from step to step, so that it can be seen to move.

import type { EventOf } from '../../../engine/trace/events.ts';
import type { Trace } from '../../../engine/trace/trace.ts';
import type { Role } from '../../../language/spans.ts';
import type { Style } from '../../../paper/styles.ts';

export const FRAME = 10;
/** Slots 0 to 19 are two frames of ten. What is to be taken away lies in a third. */
export const THIRD_FRAME = 2 * FRAME;
/** Above the frames, where a carried counter waits. */
export const WAITING = -1;

export interface Counter {
  readonly id: string;
  /** The place that it is worth. */
  readonly worth: number;
  place: number;
  slot: number;
  role: Role;
  /** A `ring` is one to take away. An `unseen` counter waits, or ends, where its swap happens. */
  look: 'solid' | 'ring' | 'crossed' | 'unseen';
}

class Mat {
  readonly counters: Counter[] = [];
  /** The counter that the latest step swapped for ten smaller ones, or made from them. */
  whole?: Counter;

  add(worth: number, count: number, first: number, role: Role, look: Counter['look']): Counter[] {
    const added = Array.from({ length: count }, (_, index) => {
      const id = String(this.counters.length + index);
      return { id, worth, place: worth, slot: first + index, role, look };
    });
    this.counters.push(...added);
    return added;
  }

  at(place: number, look: Counter['look']): Counter[] {
    const found = this.counters.filter((each) => each.place === place && each.look === look);
    return found.sort((x, y) => x.slot - y.slot);
  }

  /** Each new counter, as it must lie just before it appears. */
  readonly origins = new Map<string, Pick<Counter, 'place' | 'slot'>>();

  column({ at, total }: EventOf<'column'>): void {
    const order = (counter: Counter): number =>
      counter.slot === WAITING ? FRAME - 0.5 : counter.slot;
    const gathered = this.at(at, 'solid').sort((x, y) => order(x) - order(y));
    gathered.forEach((counter, slot) => (counter.slot = slot));
    if (total < FRAME) this.settle(at);
  }

  carry({ from }: EventOf<'carry'>): void {
    for (const counter of this.at(from, 'solid').slice(0, FRAME)) {
      Object.assign(counter, { place: from + 1, slot: WAITING, look: 'unseen' });
    }
    [this.whole] = this.add(from + 1, 1, WAITING, 'carry', 'solid');
    this.settle(from);
  }

  /** With nothing to break up, or where both numbers grow, one more is to be taken away. */
  borrow({ from }: EventOf<'borrow'>, breaksUp: boolean): void {
    const lent = breaksUp ? this.at(from, 'solid').at(-1) : undefined;
    const ten = this.add(from - 1, FRAME, FRAME, 'carry', 'solid');
    if (!lent)
      return void this.add(from, 1, THIRD_FRAME + this.at(from, 'ring').length, 'carry', 'ring');
    lent.look = 'unseen';
    this.whole = lent;
    for (const { id } of ten) this.origins.set(id, { place: from, slot: lent.slot });
  }

  difference({ at }: EventOf<'difference'>): void {
    const held = this.at(at, 'solid');
    for (const ring of this.at(at, 'ring')) {
      const taken = held.pop() as Counter;
      taken.look = 'crossed';
      Object.assign(ring, { slot: taken.slot, look: 'unseen' });
    }
    for (const counter of held) counter.role = 'result';
  }

  settle(place: number): void {
    this.at(place, 'solid').forEach((counter, slot) =>
      Object.assign(counter, { slot, role: 'result' }),
    );
  }
}

function matAt(trace: Trace, step: number, style: Style): Mat {
  const mat = new Mat();
  const { a, b } = trace.stateAt(0).arrays;
  const adding = trace.problem.operation === 'add';
  a.forEach((count, place) => mat.add(place, count, 0, 'first', 'solid'));
  b.forEach((count, place) =>
    mat.add(place, count, adding ? FRAME : THIRD_FRAME, 'second', adding ? 'solid' : 'ring'),
  );
  for (let index = 0; index < step; index++) {
    const event = trace.eventAt(index);
    mat.whole = undefined;
    if (event.kind === 'column') mat.column(event);
    if (event.kind === 'carry') mat.carry(event);
    if (event.kind === 'unpack') mat.settle(event.at);
    if (event.kind === 'borrow') mat.borrow(event, event.regroups || style.borrow === 'dot');
    if (event.kind === 'difference') mat.difference(event);
  }
  return mat;
}

/** The id of the counter that changes places with ten smaller ones at this step. */
export function wholeAt(trace: Trace, step: number, style: Style): string | undefined {
  return matAt(trace, Math.min(step, trace.length), style).whole?.id;
}

/** Every counter of the whole working, for two whole numbers in base ten, the larger first. */
export function countersAt(trace: Trace, step: number, style: Style): Counter[] {
  const { counters } = matAt(trace, step, style);
  for (let later = step + 1; later <= trace.length; later++) {
    const mat = matAt(trace, later, style);
    for (const counter of mat.counters.slice(counters.length)) {
      counters.push({ ...counter, ...mat.origins.get(counter.id), look: 'unseen' });
    }
  }
  return counters;
}
