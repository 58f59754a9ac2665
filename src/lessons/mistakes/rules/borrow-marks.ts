// A faulty borrow is half of a right one, so lending and gaining are drawn apart.

import type { Cell } from '../../../paper/marks.ts';
import type { Pen } from '../../../paper/pen.ts';
import type { Sheet } from '../../../paper/sheet.ts';

/** A place of the top number lends 1 or gains ten, and then holds `value`. */
export interface Change {
  readonly kind: 'lend' | 'gain';
  readonly place: number;
  readonly value: number;
}

const CARRY = { role: 'carry' } as const;

function regroup(pen: Pen, { page, layout, grid }: Sheet, change: Change, before: Change[]): void {
  const digit = layout.operandCell(0, change.place);
  const prefix: Cell = { ...digit, slot: 'prefix' };
  if (page.style.regroup === 'prefix' && change.kind === 'gain' && before.length === 0) {
    pen.write(prefix, '1', CARRY);
    return;
  }
  const roomAbove = grid.kindOf(digit.row - 2) === 'small' ? 2 : 1;
  const height = Math.min(before.length + 1, roomAbove);
  pen.strike(prefix);
  pen.strike({ ...digit, row: digit.row - height + 1 });
  pen.write({ ...digit, row: digit.row - height }, page.numeral(change.value), CARRY);
}

function note(pen: Pen, { page, layout }: Sheet, { kind, place }: Change, before: Change[]): void {
  const way = page.style.borrow;
  const [top, bottom] = [0, 1].map((operand) => layout.operandCell(operand, place));
  if (kind === 'gain') {
    if (way === 'both-rows') pen.write({ ...top, slot: 'prefix' }, '1', CARRY);
    return;
  }
  const lent = 1 + before.filter((change) => change.kind === 'lend').length;
  if (way === 'dot')
    pen.write({ ...top, row: top.row - 1 }, lent > 1 ? '·'.repeat(lent) : '•', CARRY);
  else if (way === 'count-up') pen.write({ ...bottom, row: bottom.row + 1 }, String(lent), CARRY);
  else pen.write({ ...bottom, slot: 'low-prefix' }, String(lent), CARRY);
}

export function drawChanges(pen: Pen, sheet: Sheet, changes: readonly Change[]): void {
  const draw = sheet.page.working.method === 'sub-regroup' ? regroup : note;
  for (const [index, change] of changes.entries()) {
    const before = changes.slice(0, index).filter(({ place }) => place === change.place);
    draw(pen, sheet, change, before);
  }
}
