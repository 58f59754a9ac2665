import type { EventOf } from '../../engine/trace/events.ts';
import { relationSign } from '../numbers.ts';
import type { Amount } from '../place.ts';
import type { Tellers, Telling, Voice } from './voice.ts';

type Borrow = EventOf<'borrow'>;

/** One of the lending place, and its worth in the place below. */
function exchangeOf({ from }: Borrow, voice: Voice): [Amount, Amount] {
  return [
    voice.amount('carry', 1, voice.place(from)),
    voice.amount('carry', voice.base, voice.place(from - 1)),
  ];
}

function tellRegroup(event: Borrow, voice: Voice): Telling {
  const { from, needed, lender, receiver } = event;
  const { columns } = voice.words;
  const { a, b } = voice.trace.stateAt(voice.step - 1).arrays;
  const [one, ten] = exchangeOf(event, voice);
  const gives = `${voice.figure('first', lender)} − 1 = ${voice.figure('carry', lender - 1)}`;
  const gets = `${voice.figure('first', receiver)} + ${voice.plain(voice.base)} = ${voice.figure('carry', receiver + voice.base)}`;
  // Only a limb that has just received can hold the whole base.
  const firstHop = lender < voice.base;
  return [
    `${gives};  ${gets}`,
    firstHop &&
      columns.cannotTake(voice.figure('first', a[needed]), voice.figure('second', b[needed])),
    firstHop && from > needed + 1 && columns.lookFurther,
    voice.notation.regroup === 'above' ? columns.regroup(one, ten) : columns.exchange(one, ten),
  ];
}

function tellNotedBorrow(event: Borrow, voice: Voice): Telling {
  const { columns } = voice.words;
  const { arrays, carry } = voice.trace.stateAt(voice.step - 1);
  const [limb, owed] = [arrays.b[event.needed] ?? 0, Number(carry)];
  const top = voice.figure('first', event.receiver);
  const raised = voice.figure('first', event.receiver + voice.base);
  const [one, ten] = exchangeOf(event, voice);
  const equation = `${top} + ${ten.figure} = ${raised}`;
  const way = voice.notation.borrow;
  const bottom = voice.figure('second', way === 'dot' ? limb : limb + owed);
  if (way === 'count-up') {
    return [
      equation,
      columns.countUpFurther(bottom, top, raised, voice.power(event.from - voice.scale)),
    ];
  }
  if (way === 'both-rows')
    return [equation, columns.cannotTake(top, bottom), columns.addToBoth(one, ten)];
  const reason =
    owed === 0
      ? columns.cannotTake(top, bottom)
      : columns.cannotLendAndTake(top, limb > 0 ? bottom : undefined);
  return [
    equation,
    reason,
    columns.borrowWithDot(one, ten),
    event.lender === 0 && columns.zeroWillBorrow,
  ];
}

function tellDifference(
  { at, top, bottom, gained, owed, value }: EventOf<'difference'>,
  voice: Voice,
): Telling {
  const { columns } = voice.words;
  const place = voice.place(at);
  const result = voice.amount('result', value, place);
  if (bottom === undefined && owed === 0) return [result.figure, columns.nothingToTake(result)];

  const way = voice.working.method === 'sub-borrow' ? voice.notation.borrow : 'dot';
  const [held, one] = [voice.amount('first', top + gained, place), voice.figure('carry', 1)];
  const written = voice.amount('second', bottom ?? 0, place);
  if (owed === 0 && way !== 'count-up') {
    return [
      `${held.figure} − ${written.figure} = ${result.figure}`,
      columns.takeAway(held, written, result),
    ];
  }
  if (way === 'dot') {
    const counted = voice.amount('first', top + gained - owed, place);
    const dotted = gained > 0 ? columns.dotAndBorrowCountAs : columns.dotCountsAs;
    return [
      `${held.figure} − ${one}${bottom === undefined ? '' : ` − ${written.figure}`} = ${result.figure}`,
      dotted(voice.figure('first', top), counted.figure),
      bottom !== undefined && columns.takeAway(counted, written, result),
    ];
  }
  const taken = voice.amount('second', (bottom ?? 0) + owed, place);
  const joins = owed > 0 && bottom !== undefined;
  const below = joins ? `(${written.figure} + ${one})` : owed > 0 ? one : written.figure;
  const joining = joins && columns.oneJoins(written.figure, taken.figure);
  return way === 'count-up'
    ? [
        `${below} + ${result.figure} = ${held.figure}`,
        joining,
        columns.countUp(taken, held, result),
      ]
    : [
        `${held.figure} − ${below} = ${result.figure}`,
        joining,
        columns.takeAway(held, taken, result),
      ];
}

export const differences: Tellers<'compare' | 'swap' | 'borrow' | 'difference'> = {
  compare({ order, at }, voice) {
    const { columns } = voice.words;
    const equation = `${voice.operand(0)} ${relationSign(order)} ${voice.operand(1)}`;
    if (order === 0) return [equation, columns.equal];
    if (at === undefined) return [equation, order > 0 ? columns.longerOnTop : columns.longerBelow];
    const [a, b] = voice.working.operands;
    const bigger = order > 0 ? columns.biggerOnTop : columns.biggerBelow;
    return [equation, bigger(voice.figure('first', a[at]), voice.figure('second', b[at]))];
  },
  swap: (_, voice) => [`−(${voice.operand(0)} − ${voice.operand(1)})`, voice.words.columns.swap],
  borrow: (event, voice) => (event.regroups ? tellRegroup : tellNotedBorrow)(event, voice),
  difference: tellDifference,
};
