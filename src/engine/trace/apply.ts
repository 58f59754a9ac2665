import { zeros } from '../limbs/limbs.ts';
import type { Whole } from '../limbs/whole.ts';
import type { Load, TraceEvent } from './events.ts';
import type { State } from './state.ts';

function write(state: State, inRow: boolean, place: number, value: Whole): void {
  const cells = inRow ? state.rows[state.rows.length - 1] : state.arrays.c;
  while (cells.length < place) cells.push(0);
  cells[place] = value;
}

function load(state: State, { a, b, c, addends, kept }: Load): void {
  if (a) state.arrays.a = a.slice();
  if (b) state.arrays.b = b;
  if (c) state.arrays.c = c.slice();
  if (addends) state.addends = addends;
  if (kept) state.kept = kept;
  state.rows = [];
}

/** Replays one event. */
export function apply(state: State, event: TraceEvent, base: number): void {
  const { a, c } = state.arrays;
  switch (event.kind) {
    case 'product':
      write(state, event.inRow, event.at, event.total);
      state.carry = 0;
      return;
    case 'carry':
      write(state, event.inRow, event.from, event.keep);
      if (event.next === undefined) state.carry = event.amount;
      else c[event.from + 1] = event.next;
      return;
    case 'column':
      write(state, false, event.at, event.total);
      state.carry = 0;
      return;
    case 'unpack':
      write(state, event.inRow, event.at, event.limb);
      state.carry = event.rest;
      return;
    case 'row':
      state.rows.push(zeros(event.y === 0 ? event.j + 1 : event.j));
      return;
    case 'borrow':
      if (event.regroups) {
        a[event.from] = event.lender - 1;
        a[event.from - 1] = event.receiver + base;
      } else state.carry = 1;
      return;
    case 'difference':
      c[event.at] = event.value;
      state.carry = event.gained > 0 ? 1 : 0;
      return;
    case 'trim':
      c.length = event.length;
      return;
    case 'shift':
      if (event.first) state.arrays.c = zeros(event.shift + 1);
      state.left = event.left;
      return;
    case 'trial':
      c[event.shift] = event.count;
      state.left = event.left;
      return;
    case 'divide':
      if (c.length === 0) state.arrays.c = zeros(event.at + 1);
      state.arrays.c[event.at] = event.limb;
      state.carry = event.left;
      return;
    case 'take':
      state.arrays.c = zeros(event.at + 1);
      state.left = event.part;
      return;
    case 'bring-down':
      if (event.at < 0) {
        c.unshift(0);
        state.places = -event.at;
      }
      state.left = event.part;
      return;
    case 'estimate':
    case 'correct':
      c[event.at + state.places] = event.guess;
      return;
    case 'subtract':
    case 'remainder':
      state.left = event.left;
      return;
    case 'period':
      state.period = event.length;
      return;
    case 'cut-off':
      state.cutOff = true;
      return;
    case 'cut':
      state.cut = event.count;
      return;
    case 'align':
      state.places = event.places;
      return;
    case 'count-places':
      state.places = event.placesOfA + event.placesOfB;
      return;
    case 'negate':
      state.negative = event.onValue;
      state.negativeRemainder = event.onRemainder;
      return;
    default:
      if ('load' in event) load(state, event.load);
  }
}
