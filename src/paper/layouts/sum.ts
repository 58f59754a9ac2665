import { Rows, type Layout } from '../layout.ts';
import { spanOf, type Page } from '../page.ts';
import { replayCarried, type CarriedRow } from './carries.ts';
import { cellAt, stackLayout } from './stack.ts';

export function sumLayout(page: Page): Layout {
  const { operands } = page.working;
  const spot = page.style.sumCarry;
  const rows = new Rows();
  rows.add('header');
  const above = rows.addIf(spot === 'above', 'small');
  const operandRows = operands.map(() => rows.add('full'));
  const overRule = rows.addIf(spot === 'rule', 'tiny');
  const ruleRow = rows.add('rule');
  const answerRow = rows.add('full');
  const carryRow = above ?? overRule ?? rows.add('tiny');

  const answer: CarriedRow = {
    length: page.end.arrays.c.length,
    cellOf: (place) => cellAt(answerRow, place),
    carryInto: (place) => cellAt(carryRow, place),
    digitsOf: (place) =>
      operandRows
        .filter((_, operand) => place < operands[operand].length)
        .map((row) => cellAt(row, place)),
  };
  const stack = { rows, operandRows, ruleRow, answerRow, operator: '+' };
  return stackLayout(page, stack, (pen) => replayCarried(pen, page, spanOf(page.work), answer));
}
