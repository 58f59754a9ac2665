// The five ways in which schools note a borrow.

import type { EventOf } from '../../engine/trace/events.ts';
import type { Cell } from '../marks.ts';
import type { Page } from '../page.ts';
import type { Pen } from '../pen.ts';
import { cellAt } from './stack.ts';

export interface DifferenceRows {
  /** The small rows over the top number, nearest first. */
  readonly above: readonly number[];
  readonly top: number;
  readonly bottom: number;
}

export interface Borrowing {
  draw(pen: Pen, event: EventOf<'borrow'>): void;
  /** The cells that tell what a column holds, apart from its bottom digit. */
  cellsOf(event: EventOf<'difference'>): Cell[];
}

const prefixOf = (cell: Cell): Cell => ({ ...cell, slot: 'prefix' });
const lowPrefixOf = (cell: Cell): Cell => ({ ...cell, slot: 'low-prefix' });

/** A top limb is changed at most twice: it lends once, and it receives once. */
function changesTo(page: Page, place: number, value: number): { lent: boolean; received: boolean } {
  const change = value - page.working.operands[0][place];
  return { lent: change === -1 || change === page.base - 1, received: change > 0 };
}

/** Each change strikes a value out and writes the new one above it. */
export function regroupAbove(page: Page, { above, top }: DifferenceRows): Borrowing {
  const cellOf = (place: number, value: number): Cell => {
    const { lent, received } = changesTo(page, place, value);
    return cellAt([top, ...above][Number(lent) + Number(received)], place);
  };
  return {
    draw(pen, { from, lender, receiver }) {
      const [giver, taker] = [cellOf(from, lender), cellOf(from - 1, receiver)];
      const gained = receiver + page.base;
      pen.strike(giver);
      pen.strike(taker);
      pen.write(cellOf(from, lender - 1), page.numeral(lender - 1), {
        role: 'carry',
        from: [giver],
        origin: giver,
      });
      pen.write(cellOf(from - 1, gained), page.numeral(gained), {
        role: 'carry',
        from: [giver, taker],
        origin: giver,
      });
    },
    cellsOf: ({ at, top: value }) => [cellOf(at, value)],
  };
}

/** The lender is struck out, and a small 1 goes before the digit that receives. */
export function regroupWithPrefix(page: Page, { above, top }: DifferenceRows): Borrowing {
  const cellsOf = (place: number, value: number): Cell[] => {
    const { lent, received } = changesTo(page, place, value);
    const digit = cellAt(lent ? above[0] : top, place);
    return received && !lent ? [prefixOf(digit), digit] : [digit];
  };
  return {
    draw(pen, { from, lender, receiver }) {
      const giver = cellsOf(from, lender);
      const story = { role: 'carry', from: giver, origin: giver.at(-1) } as const;
      giver.forEach((cell) => pen.strike(cell));
      pen.write(cellAt(above[0], from), page.numeral(lender - 1), story);
      const [taker] = cellsOf(from - 1, receiver + page.base);
      pen.write(taker, taker.slot === 'prefix' ? '1' : page.numeral(receiver + page.base), story);
    },
    cellsOf: ({ at, top: value }) => cellsOf(at, value),
  };
}

/** A dot over the lender, a 1 beside the bottom digit, or a 1 in a row of its own. */
export function notedBorrow(
  page: Page,
  { top, bottom }: DifferenceRows,
  noteRow: number,
): Borrowing {
  const way = page.style.borrow;
  const noteOf = (place: number): Cell =>
    way === 'both-rows' ? lowPrefixOf(cellAt(bottom, place)) : cellAt(noteRow, place);
  return {
    draw(pen, { from, needed }) {
      const hasBottom = needed < page.working.operands[1].length;
      const short = [cellAt(top, needed), ...(hasBottom ? [cellAt(bottom, needed)] : [])];
      const story = { role: 'carry', from: short, origin: short[0] } as const;
      if (way === 'both-rows') pen.write(prefixOf(short[0]), '1', story);
      pen.write(noteOf(from), way === 'dot' ? '•' : '1', story);
    },
    cellsOf: ({ at, gained, owed }) => [
      ...(owed > 0 ? [noteOf(at)] : []),
      ...(gained > 0 && way === 'both-rows' ? [prefixOf(cellAt(top, at))] : []),
      cellAt(top, at),
    ],
  };
}
