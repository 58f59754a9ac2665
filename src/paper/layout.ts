import type { Cell, RowKind } from './marks.ts';
import type { Pen } from './pen.ts';

/** Hands out row numbers from the top of the sheet. */
export class Rows {
  readonly kinds: RowKind[] = [];

  add(kind: RowKind): number {
    return this.kinds.push(kind) - 1;
  }

  addIf(wanted: boolean, kind: RowKind): number | undefined {
    return wanted ? this.add(kind) : undefined;
  }
}

/** The grid of one working, which is fixed before any step is drawn so that nothing shifts. */
export interface Layout {
  readonly rows: Rows;
  readonly left: number;
  readonly right: number;
  /** The width of a column, and the room for words on each side, in digit heights. */
  readonly columnWidth: number;
  readonly leftMargin?: number;
  readonly rightMargin?: number;
  /** The column of the ones place, if the first row is a header that names the places. */
  readonly onesColumn?: number;
  /** Text needs no gaps between the columns. */
  readonly compact?: boolean;
  /** This many rows stay in view at the top when the sheet scrolls. */
  readonly pinnedRows?: number;
  /** Where a step's work is, if that is not where it writes. */
  focus?(step: number): Cell | undefined;
  operandCell(operand: number, limb: number): Cell;
  resultCell(limb: number): Cell;
  draw(pen: Pen): void;
  /** Draws what comes after the leading zeros are trimmed. */
  drawLast?(pen: Pen): void;
}
