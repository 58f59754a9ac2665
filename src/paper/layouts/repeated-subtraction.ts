// Division by subtraction keeps one subtraction on show: what is left, the padded divisor that
// slides along under it, and what is left after that. A tally counts the subtractions.

import type { EventOf } from '../../engine/trace/events.ts';
import { spanIndexAt } from '../../engine/trace/search.ts';
import { Rows, type Layout } from '../layout.ts';
import type { Cell } from '../marks.ts';
import { labelWidth } from '../measure.ts';
import type { Page } from '../page.ts';
import type { Pen } from '../pen.ts';
import { addDivisionFrame, divisionColumnWidth } from './division-frame.ts';
import { cellsOfNumber, writeNumber } from './numbers.ts';
import { drawOperator } from './operands.ts';

const MOST_TALLY_STROKES = 10;
const TALLY_ROOM = 3.4;

export function repeatedSubtractionLayout(page: Page): Layout {
  const { work, words } = page;
  const [a, b] = page.working.operands;
  const highest = Math.max(0, a.length - b.length);
  const rows = new Rows();
  const frame = addDivisionFrame(page, rows, { highest, lowest: 0, lowestBeside: 0 }, false);
  const ones = frame.columnOf(0);
  rows.add('small');
  const [beforeRow, takenRow, ruleRow, afterRow] = [
    rows.add('full'),
    rows.add('full'),
    rows.add('rule'),
    rows.add('full'),
  ];
  const [before, taken, after] = [beforeRow, takenRow, afterRow].map((row): Cell => ({
    row,
    column: ones,
  }));
  const minusColumn = ones - Math.max(a.length, b.length);
  const beside = { row: takenRow, column: ones + 2 };
  const columnWidth = divisionColumnWidth(page);
  const label = (pen: Pen, row: number, text: string): void =>
    pen.label({ row, column: minusColumn - 1 }, text, 'end');

  function drawDivisor(pen: Pen, shift: number, rejected: boolean): void {
    label(pen, takenRow, words.paper.takeAway);
    drawOperator(pen, page, { row: takenRow, column: minusColumn }, '−');
    pen.rule(ruleRow, minusColumn, ones);
    pen.eachLimb(taken, b.length + shift, (cell, index) => {
      const limb = index - shift;
      const look = rejected ? 'rejected' : limb < 0 ? 'faint' : undefined;
      const from = limb < 0 ? [] : [frame.operandCell(1, limb)];
      const text = page.limbText(b[limb] ?? 0, limb, b.length);
      pen.write(cell, text, { role: 'second', look, from, id: `padded:${limb}`, slides: true });
    });
  }

  function drawTrial(pen: Pen, event: EventOf<'trial'>): void {
    const from = [
      ...cellsOfNumber(before, event.before.length),
      ...cellsOfNumber(taken, b.length + event.shift),
    ];
    if (event.count > MOST_TALLY_STROKES)
      pen.label(beside, `× ${page.numeral(event.count)}`, 'start', 'result');
    else pen.add({ kind: 'tally', ...beside, count: event.count });
    if (event.fits) {
      label(pen, afterRow, words.paper.nowLeft);
      writeNumber(pen, page, after, event.left, { role: 'first', from, origin: taken });
    } else {
      pen.label({ row: afterRow, column: ones }, words.paper.tooBig, 'end', 'second');
      pen.read(from);
    }
  }

  function drawCurrent(pen: Pen): void {
    const span = work[spanIndexAt(work, pen.now)];
    const step = Math.min(pen.now, span.last);
    const event = step >= span.first ? page.eventOf(step) : undefined;
    if (event?.kind !== 'shift' && event?.kind !== 'trial') return;
    // What is left was worked out by the last trial that fitted, unless it is still the dividend.
    const previous = step - 1 > span.first ? step - 1 : span.first;
    if (pen.reaches(previous)) {
      label(pen, beforeRow, words.paper.left);
      const left = event.kind === 'shift' ? event.left : event.before;
      writeNumber(pen, page, before, left, { role: 'first', given: previous === span.first });
    }
    if (pen.reaches(span.first))
      drawDivisor(pen, event.shift, event.kind === 'trial' && !event.fits);
    if (event.kind === 'trial' && pen.reaches(step)) drawTrial(pen, event);
  }

  function drawQuotient(pen: Pen, cell: Cell, place: number): void {
    const span = work[highest - place];
    const step = Math.min(pen.now, span.last);
    const event = step >= span.first ? page.eventOf(step) : undefined;
    if (event?.kind !== 'trial' || !pen.reaches(step)) return;
    const text = page.limbText(event.count, place, page.end.arrays.c.length);
    pen.write(cell, text, {
      role: 'result',
      look: event.fits ? 'pending' : undefined,
      origin: cell,
    });
  }

  const tallyMargin = TALLY_ROOM - (frame.right - beside.column + 1) * columnWidth;
  const left = Math.min(frame.left, minusColumn);
  const labelRoom = Math.max(
    ...[words.paper.left, words.paper.takeAway, words.paper.nowLeft].map(labelWidth),
  );
  return {
    rows,
    left,
    right: frame.right,
    columnWidth,
    leftMargin: Math.max(0, labelRoom - (minusColumn - left) * columnWidth),
    rightMargin: Math.max(frame.rightMargin(columnWidth), tallyMargin),
    compact: true,
    operandCell: frame.operandCell,
    resultCell: frame.quotientCell,
    draw(pen) {
      frame.draw(pen, cellsOfNumber(before, page.end.left.length));
      drawCurrent(pen);
      pen.eachLimb(frame.quotientCell(0), highest + 1, (cell, place) =>
        drawQuotient(pen, cell, place),
      );
    },
  };
}
