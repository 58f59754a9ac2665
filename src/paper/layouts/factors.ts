// What every product shares: two factors over a rule, and a label for each partial product.

import { valueOf } from '../../engine/limbs/convert.ts';
import { limbInPlace, limbsText } from '../../language/numbers.ts';
import type { Rows } from '../layout.ts';
import type { Cell } from '../marks.ts';
import type { Page } from '../page.ts';
import type { Pen } from '../pen.ts';
import { drawOperand, drawOperator, writtenWidth } from './operands.ts';

const LONGEST_LABELLED_FACTOR = 7;
/** Further from its multiplier than this, a × would be seen without it. */
const FURTHEST_OPERATOR = 8;

export interface Factors {
  readonly left: number;
  readonly right: number;
  cellOf(operand: number, limb: number): Cell;
  /** All the cells of the second factor, for when it is one machine integer. */
  wholeMultiplier(): Cell[];
  draw(pen: Pen): void;
}

/** `aside` is how many trailing zeros of each factor stick out to the right. */
export function addFactors(page: Page, rows: Rows, sideBySide: boolean, aside = [0, 0]): Factors {
  const widths = [0, 1].map((operand) => writtenWidth(page, operand) - aside[operand]);
  const topRow = rows.add('full');
  const bottomRow = sideBySide ? topRow : rows.add('full');
  const lowest = [
    { row: topRow, column: sideBySide ? -widths[1] - 1 : aside[0] },
    { row: bottomRow, column: aside[1] },
  ];
  const beside = sideBySide || widths[0] > widths[1] + FURTHEST_OPERATOR;
  const operator = { row: bottomRow, column: -(beside ? widths[1] : Math.max(...widths)) };
  const cellOf = (operand: number, limb: number): Cell => ({
    row: lowest[operand].row,
    column: lowest[operand].column - limb,
  });
  return {
    left: sideBySide ? -widths[0] - widths[1] : Math.min(operator.column, 1 - widths[0]),
    right: Math.max(...aside),
    cellOf,
    wholeMultiplier: () => page.working.operands[1].map((_, limb) => cellOf(1, limb)).reverse(),
    draw(pen) {
      lowest.forEach((cell, operand) => drawOperand(pen, page, operand, cell));
      if (!pen.reaches(page.working.first)) return;
      if (beside) pen.write(operator, sideBySide ? page.style.times : '×', { given: true });
      else drawOperator(pen, page, operator, '×');
    },
  };
}

/** `835 × 40`, or just `× 40` when the first factor is long. */
export function rowLabel(page: Page, j: number, aside = [0, 0]): string {
  const [a, b] = page.working.operands;
  const multiplier = `${page.style.times} ${limbInPlace(b[j], j - aside[1], page.base)}`;
  if (a.length > LONGEST_LABELLED_FACTOR) return multiplier;
  const multiplicand = limbsText(a.slice(aside[0]), page.base);
  return multiplicand.length > LONGEST_LABELLED_FACTOR
    ? multiplier
    : `${multiplicand} ${multiplier}`;
}

/** How many characters the largest carry of a short multiplication can take. */
export function multiplierLength(page: Page): number {
  return page.numeral(valueOf(page.working.operands[1], page.base)).length;
}
