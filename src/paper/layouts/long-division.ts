import type { Limbs } from '../../engine/limbs/limbs.ts';
import { spanIndexAt } from '../../engine/trace/search.ts';
import { Rows, type Layout } from '../layout.ts';
import type { Cell } from '../marks.ts';
import type { Page } from '../page.ts';
import type { Pen } from '../pen.ts';
import { addDivisionFrame, divisionColumnWidth } from './division-frame.ts';
import { extentOf, placeRounds, roundsOf } from './long-division-rounds.ts';
import { roundDrawer } from './long-division-steps.ts';
import { cellsOfNumber } from './numbers.ts';

export function longDivisionLayout(page: Page): Layout {
  const { style } = page;
  const rows = new Rows();
  const unplaced = roundsOf(page);
  const extent = extentOf(unplaced);
  const frame = addDivisionFrame(page, rows, extent);
  const rounds = placeRounds(unplaced, rows, frame);
  const columnWidth = divisionColumnWidth(page);

  /** The cells of what is left after a round, counted back from the last. */
  function leftCells(roundsBack: number, left: Limbs): Cell[] {
    const round = rounds.at(-1 - roundsBack);
    if (!round) return [];
    return cellsOfNumber({ row: round.leftRow, column: frame.columnOf(round.place) }, left.length);
  }

  function drawPeriod(pen: Pen): void {
    const period = page.find('period');
    if (!period || !pen.reaches(period.step)) return;
    const { length, left } = period.event;
    const [first, last] = [extent.lowest + length - 1, extent.lowest].map(frame.quotientCell);
    pen.read([...leftCells(length, left), ...leftCells(0, left)]);
    if (style.period === 'bar') pen.add({ kind: 'bar', ...first, lastColumn: last.column });
    else if (style.period === 'dots') {
      for (const cell of length > 1 ? [first, last] : [first]) pen.add({ kind: 'dot', ...cell });
    } else {
      pen.write({ ...first, slot: 'open' }, '(', { role: 'result' });
      pen.write({ ...last, slot: 'close' }, ')', { role: 'result' });
    }
  }

  return {
    rows,
    left: frame.left,
    right: frame.right,
    columnWidth,
    rightMargin: frame.rightMargin(columnWidth),
    compact: true,
    pinnedRows: frame.workRow + (frame.quotientCell(0).row === frame.workRow ? 1 : 0),
    focus(step) {
      const round = rounds.at(spanIndexAt(rounds, step));
      if (!round || step < round.first) return undefined;
      const event = page.eventOf(Math.min(step, round.last));
      // The guessing happens at the part's highest limbs, which in a long row are far from its end.
      const reach = event.kind === 'bring-down' ? 0 : page.working.operands[1].length - 1;
      return { row: round.multipleRow, column: Math.max(0, frame.columnOf(round.place) - reach) };
    },
    operandCell: frame.operandCell,
    resultCell: (limb) => frame.quotientCell(limb + extent.lowest),
    draw(pen) {
      frame.draw(pen, leftCells(0, page.end.left));
      if (style.quotientDots && pen.reaches(rounds.at(0)?.first)) {
        pen.eachLimb(frame.quotientCell(0), extent.highest + 1, (cell) =>
          pen.write(cell, '·', { given: true }),
        );
      }
      for (const round of rounds) {
        if (round.first > pen.now) break;
        const quotient = frame.quotientCell(round.place);
        const column = frame.columnOf(round.place);
        const inView =
          pen.seesRows(round.partRow, round.leftRow) ||
          (pen.seesRows(quotient.row) && pen.seesColumns(quotient.column - 1, quotient.column)) ||
          (pen.seesRows(frame.dividendRow) && pen.seesColumns(column - 1, column));
        if (inView && round.last >= pen.since)
          page.replay(pen, round, roundDrawer(pen, page, frame, round));
      }
      drawPeriod(pen);
    },
  };
}
