import type { EventOf } from '../../../engine/trace/events.ts';
import type { Role } from '../../../language/spans.ts';
import type { Source } from './arrays.ts';
import type { Moment } from './moment.ts';

/** The cells from `place` to `last` that a step reads or writes. Without a role they stay unlit. */
export interface Touch {
  /** `extras` is all of the further addends or partial products. */
  readonly source: Source | 'extras';
  readonly place: number;
  readonly last?: number;
  readonly role?: Role;
  /** The expression that a program indexes the array with. */
  readonly index?: string;
}

function whole(source: Source, role: Role): Touch {
  return { source, place: 0, last: Infinity, role };
}

function target({ state }: Moment, inRow: boolean): Source {
  return inRow ? state.rows.length - 1 : 'c';
}

function ofProduct(moment: Moment, { i, j, at, inRow }: EventOf<'product'>): Touch[] {
  const reads = moment.event?.kind === 'product';
  const index = moment.working.method === 'mul-short' ? 'i' : 'i + j';
  return [
    { source: target(moment, inRow), place: at, role: 'result', index },
    { source: 'a', place: i, role: reads ? 'first' : undefined, index: 'i' },
    { source: 'b', place: j, role: reads ? 'second' : undefined, index: 'j' },
  ];
}

function ofCarry(moment: Moment, { from, next }: EventOf<'carry'>): Touch[] {
  const index = moment.trace.method === 'mul-deferred' ? 'k' : 'i';
  const touches: Touch[] = moment.product
    ? ofProduct(moment, moment.product)
    : [{ source: 'c', place: from, role: 'result', index }];
  return next === undefined
    ? touches
    : [...touches, { source: 'c', place: from + 1, role: 'carry' }];
}

function ofColumn({ working }: Moment, place: number): Touch[] {
  const touches: Touch[] = [
    { source: 'c', place, role: 'result', index: 'i' },
    { source: 'extras', place, role: 'second' },
  ];
  if (working.method === 'mul-rows') return touches;
  return [
    ...touches,
    { source: 'a', place, role: 'first' },
    { source: 'b', place, role: 'second' },
  ];
}

function ofDivision({ event, state, working }: Moment): Touch[] {
  const scale = working.scales?.[0] ?? 0;
  const quotient = (at: number, role?: Role): Touch => ({
    source: 'c',
    place: at + state.places,
    role,
    index: state.places > 0 ? undefined : 'i',
  });
  switch (event?.kind) {
    case 'shift':
      return [
        { source: 'c', place: event.shift, index: 'shift' },
        whole('b', 'second'),
        { ...whole('padded', 'second'), place: event.shift },
      ];
    case 'trial':
      return [
        {
          source: 'c',
          place: event.shift,
          role: event.fits ? 'result' : undefined,
          index: 'shift',
        },
        { ...whole('left', 'first'), place: event.shift },
        { ...whole('padded', 'second'), place: event.shift },
      ];
    case 'divide':
      return [quotient(event.at, 'result'), { source: 'a', place: event.at, role: 'first' }];
    case 'pass':
      return [quotient(event.from), { source: 'a', place: event.from - 1, role: 'carry' }];
    case 'take':
      return [
        quotient(event.at),
        { ...whole('a', 'first'), place: event.at + scale },
        whole('left', 'first'),
      ];
    case 'bring-down':
      return [
        quotient(event.at),
        { source: 'a', place: event.at + scale, role: 'first' },
        { source: 'left', place: 0, role: 'first' },
      ];
    case 'estimate':
      return [
        quotient(event.at, 'result'),
        { ...whole('left', 'first'), place: event.ignored },
        { ...whole('b', 'second'), place: event.ignored },
      ];
    case 'check':
      return [quotient(event.at, 'result'), whole('b', 'second'), whole('multiple', 'second')];
    case 'correct':
      return [quotient(event.at, 'result')];
    case 'zero':
      return [quotient(event.at, 'result'), whole('left', 'first'), whole('b', 'second')];
    case 'subtract':
      return [quotient(event.at), whole('left', 'first'), whole('multiple', 'second')];
    case 'remainder':
      return [whole('left', 'result')];
    case 'period':
      return [{ source: 'c', place: 0, last: event.length - 1, role: 'result' }];
    default:
      return [];
  }
}

/** The first touch says where arrays that are not touched should look. */
export function touchesAt(moment: Moment): Touch[] {
  const { event, state } = moment;
  switch (event?.kind) {
    case 'product':
      return ofProduct(moment, event);
    case 'carry':
      return ofCarry(moment, event);
    case 'column':
      return ofColumn(moment, event.at);
    case 'unpack':
      return [{ source: target(moment, event.inRow), place: event.at, role: 'result' }];
    case 'row':
      return [
        { source: target(moment, true), place: event.j, role: 'result' },
        { source: 'a', place: 0 },
        { source: 'b', place: event.j, role: 'second', index: 'j' },
      ];
    case 'difference':
      return ofColumn(moment, event.at);
    case 'borrow':
      return [
        { source: 'a', place: event.from - 1, role: 'first' },
        { source: 'a', place: event.from, role: 'carry' },
        { source: 'c', place: event.needed, index: 'i' },
      ];
    case 'compare': {
      if (event.at === undefined) return [whole('a', 'first'), whole('b', 'second')];
      const place = event.at;
      return [
        { source: 'a', place, role: 'first', index: 'i' },
        { source: 'b', place, role: 'second' },
      ];
    }
    case 'swap':
    case 'scale':
      return [whole('a', 'first'), whole('b', 'second')];
    case 'cut': {
      const source = (['a', 'b'] as const).at(event.operand) ?? event.operand - 2;
      return [{ source, place: event.at, role: source === 'a' ? 'first' : 'second' }];
    }
    case 'print':
      return [{ source: 'c', place: event.at, role: 'result', index: 'i' }];
    case 'append-zeros':
      return [{ source: 'c', place: 0, last: event.count - 1, role: 'result' }];
    case 'trim':
      return [{ source: 'c', place: state.arrays.c.length - 1 }];
    case 'start':
    case 'result':
      return [whole('c', 'result')];
    default:
      return ofDivision(moment);
  }
}
