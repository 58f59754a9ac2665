import { isZero } from '../../engine/limbs/limbs.ts';
import type { Span } from '../../engine/trace/search.ts';
import type { Rows } from '../layout.ts';
import type { Page } from '../page.ts';
import type { DivisionFrame, Extent } from './division-frame.ts';

/** The steps that find one limb of the quotient. */
export interface Round extends Span {
  readonly place: number;
  /** Whether a multiple of the divisor is written under the part and subtracted. */
  readonly subtracts: boolean;
  /** How many limbs of what is left stay written. */
  readonly leftLength: number;
}

export interface PlacedRound extends Round {
  readonly partRow: number;
  /** The first column of the part as it is written, with any zeros in front. */
  readonly partColumn: number;
  /** The rule is the row after this one. Both it and `leftRow` are `partRow` if nothing is subtracted. */
  readonly multipleRow: number;
  readonly leftRow: number;
}

export function roundsOf(page: Page): Round[] {
  let started = false;
  return page.work.map(({ topic, first, last }) => {
    const ending = page.eventOf(last);
    const zero = ending.kind === 'zero';
    const left = zero ? ending.part : ending.kind === 'subtract' ? ending.left : [];
    const leftLength = isZero(left) && !page.style.keepsZeroLeft ? 0 : left.length;
    // No school subtracts for the zeros in front of a quotient.
    const subtracts = !zero || (started && page.style.zeroRows);
    started ||= !zero;
    return { first, last, subtracts, leftLength, place: topic.kind === 'place' ? topic.at : 0 };
  });
}

export function extentOf(rounds: readonly Round[]): Extent {
  const lowest = rounds.at(-1)?.place ?? 0;
  const lowestBeside = rounds.find((round) => round.subtracts)?.place ?? lowest;
  return { highest: rounds.at(0)?.place ?? 0, lowest, lowestBeside };
}

export function placeRounds(
  rounds: readonly Round[],
  rows: Rows,
  frame: DivisionFrame,
): PlacedRound[] {
  let [partRow, partColumn] = [frame.dividendRow, 0];
  return rounds.map((round) => {
    if (!round.subtracts)
      return { ...round, partRow, partColumn, multipleRow: partRow, leftRow: partRow };
    const multipleRow = partRow === frame.dividendRow ? frame.workRow : rows.add('full');
    rows.add('rule');
    const placed = { ...round, partRow, partColumn, multipleRow, leftRow: rows.add('full') };
    [partRow, partColumn] = [placed.leftRow, frame.columnOf(round.place) - round.leftLength + 1];
    return placed;
  });
}
