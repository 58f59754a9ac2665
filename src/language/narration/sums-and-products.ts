import { limbWidth } from '../../engine/limbs/convert.ts';
import { zerosSetAside } from '../../engine/methods/mul-rows/mul-rows.ts';
import type { EventOf } from '../../engine/trace/events.ts';
import { joined, limbInPlace } from '../numbers.ts';
import { tinted } from '../spans.ts';
import type { Tellers, Telling, Voice } from './voice.ts';

type Kinds = 'column' | 'carry' | 'unpack' | 'product' | 'row' | 'set-aside' | 'append-zeros';

/** How many zeros the paper shows for some zero limbs. */
function zerosIn(limbs: number, { base }: Voice): number {
  return limbs * limbWidth(base);
}

function tellColumn({ at, terms, carry, total }: EventOf<'column'>, voice: Voice): Telling {
  const { columns } = voice.words;
  const { method, operands } = voice.working;
  const result = voice.amount('result', total, voice.place(at));
  if (terms.length === 1 && carry === 0) return [result.figure, columns.nothingToAdd(result)];
  const firstTakesPart = at < operands[0].length;
  const figures = terms.map((term, index) =>
    method === 'add'
      ? voice.figure(index === 0 && firstTakesPart ? 'first' : 'second', term)
      : voice.plain(term),
  );
  const carried = voice.figure('carry', carry);
  const sum = joined(carry > 0 ? [carried, ...figures] : figures, '+');
  return [
    `${sum} = ${result.figure}`,
    carry > 0 ? columns.sumWithCarry(result, carried, figures) : columns.sum(result, figures),
  ];
}

function tellProduct(event: EventOf<'product'>, voice: Voice): Telling {
  const { columns } = voice.words;
  const { method } = voice.working;
  const x = voice.amount('first', event.x, voice.place(event.i));
  // A machine integer is a whole multiplier, not a digit in some place.
  const wholeMultiplier = method === 'mul-short' || voice.working.operands[1].length === 1;
  const y = voice.amount('second', event.y, wholeMultiplier ? undefined : voice.place(event.j));
  const [value, total] = [event.value, event.total].map((each) =>
    voice.amount('result', each, voice.place(event.at)),
  );
  const product = `${x.figure} ${voice.notation.times} ${y.figure}`;
  const sentence = columns.product(x, y, value);

  if (method === 'mul-deferred' || method === 'mul-eager') {
    const place = voice.power(event.at);
    const change = event.value === 0 ? columns.totalStays : columns.totalGrows;
    return [
      `${product} = ${value.figure}`,
      sentence,
      event.added === 0 ? columns.totalStarts(place) : change(place, total.figure),
    ];
  }
  if (event.added === 0) return [`${product} = ${total.figure}`, sentence];
  const carry = voice.figure('carry', event.added);
  return [`${product} + ${carry} = ${total.figure}`, sentence, columns.plusCarry(carry, total)];
}

function tellRow({ j, y }: EventOf<'row'>, voice: Voice): Telling {
  const { columns } = voice.words;
  const { habits } = voice.trace;
  const [a, b] = voice.working.operands;
  const { zerosOfA, zerosOfB } = zerosSetAside(a, b, habits);
  const shift = j - zerosOfB;
  const limb = voice.amount('second', y, voice.place(j));
  const multiplier = tinted('second', limbInPlace(y, shift, voice.base));
  const equation = `${voice.figure('first', a.slice(zerosOfA))} ${voice.notation.times} ${multiplier}`;
  if (y === 0) return [`${equation} = ${voice.figure('result', 0)}`, columns.zeroRow(limb)];
  const start = habits.placeholders
    ? columns.placeholders(zerosIn(shift, voice))
    : columns.rowStartsUnder(limb.figure);
  return [equation, columns.row(limb), shift > 0 && start];
}

export const sumsAndProducts: Tellers<Kinds> = {
  column: tellColumn,
  product: tellProduct,
  row: tellRow,

  carry({ from, amount, total, keep, next, inRow }, voice) {
    const { columns } = voice.words;
    const whole = voice.amount('result', total, voice.place(from));
    const moved = voice.amount('carry', amount, voice.place(from + 1));
    const kept = voice.amount('result', keep, voice.place(from));
    const worth = tinted('carry', voice.plain(BigInt(amount) * BigInt(voice.base)));
    return [
      `${whole.figure} = ${worth} + ${kept.figure}`,
      next === undefined
        ? (inRow ? columns.carryAside : columns.carry)(whole, moved, kept)
        : columns.carryOnto(whole, moved, kept, voice.figure('result', next)),
    ];
  },

  unpack({ at, carry, limb, rest }, voice) {
    const { columns } = voice.words;
    const written = voice.amount('result', limb, voice.place(at));
    const carried = voice.figure('carry', carry);
    if (rest === 0) return [written.figure, columns.lastCarry(written)];
    const worth = voice.figure('carry', BigInt(rest) * BigInt(voice.base));
    return [
      `${carried} = ${worth} + ${written.figure}`,
      columns.longCarry(carried, written, voice.figure('carry', rest)),
    ];
  },

  'set-aside'({ zerosOfA, zerosOfB }, voice) {
    const [a, b] = voice.working.operands;
    const factors = [
      voice.figure('first', a.slice(zerosOfA)),
      voice.figure('second', b.slice(zerosOfB)),
    ];
    return [
      joined(factors, voice.notation.times),
      voice.words.columns.setAside(zerosIn(zerosOfA + zerosOfB, voice)),
    ];
  },

  'append-zeros'({ count }, voice) {
    const c = voice.trace.stateAt(voice.step).arrays.c.map(Number);
    const scaled = `${voice.figure('result', c.slice(count))} ${voice.notation.times} ${limbInPlace(1, count, voice.base)}`;
    return [
      `${scaled} = ${voice.figure('result', c)}`,
      voice.words.columns.appendZeros(zerosIn(count, voice)),
    ];
  },
};
