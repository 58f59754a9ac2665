// What a sum and a difference share: operands stacked over a rule, with their marks lined up.

import type { Layout, Rows } from '../layout.ts';
import type { Cell } from '../marks.ts';
import { columnWidthFor, namesFit } from '../measure.ts';
import type { Page } from '../page.ts';
import type { Pen } from '../pen.ts';
import { drawOperand, drawOperator, writtenWidth } from './operands.ts';

export interface Stack {
  readonly rows: Rows;
  readonly operandRows: readonly number[];
  readonly ruleRow: number;
  readonly answerRow: number;
  readonly operator: string;
}

export function cellAt(row: number, place: number): Cell {
  return { row, column: 0 - place };
}

export function stackLayout(page: Page, stack: Stack, drawWork: (pen: Pen) => void): Layout {
  const { rows, operandRows, ruleRow, answerRow } = stack;
  const places = Math.max(page.end.places, ...(page.working.scales ?? []));
  const width = Math.max(...operandRows.map((_, operand) => writtenWidth(page, operand)));
  const left = -Math.max(width, page.end.arrays.c.length - 1);
  const alignStep = page.find('align')?.step ?? page.working.first;
  return {
    rows,
    left,
    right: 0,
    columnWidth: columnWidthFor(page.base, namesFit(1 - left, page.base)),
    onesColumn: 0 - places,
    operandCell: (operand, limb) => cellAt(operandRows[operand], limb),
    resultCell: (limb) => cellAt(answerRow, limb),
    draw(pen) {
      for (const [operand, row] of operandRows.entries()) {
        drawOperand(pen, page, operand, cellAt(row, 0), places);
      }
      if (pen.reaches(page.working.first)) {
        drawOperator(pen, page, cellAt(operandRows[operandRows.length - 1], width), stack.operator);
        pen.rule(ruleRow, left, 0);
      }
      if (places > 0 && pen.reaches(alignStep)) {
        const point = { ...cellAt(answerRow, places), slot: 'point' } as const;
        const origin = { ...point, row: operandRows[0] };
        const given = alignStep === page.working.first;
        pen.write(point, page.style.decimalMark, { role: 'result', origin, given });
      }
      drawWork(pen);
    },
  };
}
