// The four ways to set out a dividend, a divisor and a quotient. The dividend's highest limb is
// always in column 0, and the work goes on underneath it.

import { limbWidth } from '../../engine/limbs/convert.ts';
import { limbsText, remainderText } from '../../language/numbers.ts';
import type { Rows } from '../layout.ts';
import type { Cell } from '../marks.ts';
import { DIGIT_WIDTH, NOTE_SIZES, textWidth } from '../measure.ts';
import type { Page } from '../page.ts';
import type { Pen } from '../pen.ts';
import { cellsOfNumber } from './numbers.ts';
import { drawOperand, writtenWidth } from './operands.ts';

/** Places count from the ones, and are negative past the decimal mark. */
export interface Extent {
  /** The quotient's highest and lowest places. */
  readonly highest: number;
  readonly lowest: number;
  /** The lowest place that is written in the dividend's own row. */
  readonly lowestBeside: number;
}

export interface DivisionFrame {
  readonly dividendRow: number;
  /** The first row under the dividend. */
  readonly workRow: number;
  readonly left: number;
  readonly right: number;
  /** The room that the remainder needs past the last column. */
  rightMargin(columnWidth: number): number;
  columnOf(place: number): number;
  quotientCell(place: number): Cell;
  operandCell(operand: number, limb: number): Cell;
  divisorCells(ignored?: number): Cell[];
  draw(pen: Pen, remainderCells: readonly Cell[]): void;
}

export function divisionColumnWidth(page: Page): number {
  const hasPoint = page.trace.decimal;
  return limbWidth(page.base) * DIGIT_WIDTH + (hasPoint ? 0.5 : 0.35);
}

export function addDivisionFrame(
  page: Page,
  rows: Rows,
  extent: Extent,
  worksBelow = true,
): DivisionFrame {
  const { style, working } = page;
  const [a, b] = working.operands;
  const shape = style.division;
  const bracket = shape === 'bracket';
  const corner = shape === 'corner' || shape === 'long-corner';
  const scale = page.scaleOf(0);
  const columnOf = (place: number): number => a.length - 1 - scale - place;

  const rowAbove = rows.addIf(bracket, 'full');
  const ruleAbove = rows.addIf(bracket, 'rule');
  const dividendRow = rows.add('full');
  const ruleBelow = rows.addIf(corner, 'rule');
  const workRow = rows.addIf(worksBelow || corner, 'full') ?? dividendRow;
  const quotientRow = rowAbove ?? (corner ? workRow : dividendRow);

  const lastColumn = columnOf(Math.min(extent.lowest, -scale));
  const besideDividend =
    shape === 'long-corner' ? lastColumn : columnOf(Math.min(extent.lowestBeside, -scale));
  const divisorWidth = writtenWidth(page, 1);
  const minusRoom = writtenWidth(page, 0) - a.length;
  const divisorEnd = bracket ? -2 - minusRoom : besideDividend + 1 + divisorWidth;
  const quotientStart = bracket
    ? columnOf(extent.highest)
    : corner
      ? besideDividend + 2
      : divisorEnd + 2;
  const quotientCell = (place: number): Cell => ({
    row: quotientRow,
    column: quotientStart + extent.highest - place,
  });
  const quotientEnd = quotientCell(extent.lowest).column;
  const right = Math.max(lastColumn, divisorEnd, quotientEnd);
  const lowestCells = [
    { row: dividendRow, column: a.length - 1 },
    { row: dividendRow, column: divisorEnd },
  ];

  const remainder = page.find('remainder');
  const cutOff = page.find('cut-off');
  const tail = remainder
    ? remainderText(limbsText(remainder.event.left, page.base), style)
    : cutOff && '…';

  function drawLines(pen: Pen): void {
    if (ruleAbove !== undefined) {
      const column = 0 - minusRoom;
      pen.add({ kind: 'upright', shape: 'bracket', row: ruleAbove, column, lastRow: dividendRow });
      pen.rule(ruleAbove, column, lastColumn);
    } else if (ruleBelow !== undefined) {
      const lastRow =
        shape === 'corner' ? workRow : rows.kinds.findLastIndex((kind) => kind === 'full');
      pen.add({
        kind: 'upright',
        shape: 'line',
        row: dividendRow,
        column: besideDividend + 2,
        lastRow,
      });
      pen.rule(ruleBelow, besideDividend + 2, Math.max(divisorEnd, quotientEnd));
    } else {
      pen.write({ row: dividendRow, column: besideDividend + 1 }, style.divide, { given: true });
      pen.write({ row: dividendRow, column: divisorEnd + 1 }, '=', { given: true });
    }
  }

  return {
    dividendRow,
    workRow,
    left: bracket ? divisorEnd - divisorWidth + 1 : -1,
    right,
    rightMargin: (width) =>
      tail
        ? Math.max(0, textWidth(tail, NOTE_SIZES.large) + 0.3 - (right - quotientEnd) * width)
        : 0,
    columnOf,
    quotientCell,
    operandCell: (operand, limb) => ({
      row: dividendRow,
      column: lowestCells[operand].column - limb,
    }),
    divisorCells: (ignored) => cellsOfNumber(lowestCells[1], b.length, ignored),
    draw(pen, remainderCells) {
      lowestCells.forEach((cell, operand) => drawOperand(pen, page, operand, cell));
      if (pen.reaches(working.first)) drawLines(pen);
      if (!tail || !pen.reaches((remainder ?? cutOff)?.step)) return;
      const cell = { row: quotientRow, column: quotientEnd + 1 };
      pen.add({
        kind: 'note',
        ...cell,
        text: tail,
        anchor: 'start',
        size: 'large',
        role: 'result',
      });
      pen.read(remainderCells);
    },
  };
}
