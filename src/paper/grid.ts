import { firstWhere } from '../engine/trace/search.ts';
import type { Layout } from './layout.ts';
import type { RowKind, Window } from './marks.ts';

const ROW_HEIGHTS: Record<RowKind, number> = {
  full: 1.34,
  small: 0.78,
  tiny: 0.72,
  rule: 0.26,
  header: 0.86,
  note: 0.9,
};
const PADDING = 0.25;

export interface Box {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

/** Where the rows and columns of a sheet lie, in digit heights from its top left corner. */
export class Grid {
  readonly width: number;
  readonly height: number;
  readonly columnWidth: number;
  /** How many digits one limb is written with. */
  readonly limbWidth: number;
  readonly whole: Window;
  /** The column, perhaps a fraction, in the middle of the sheet. */
  readonly middleColumn: number;
  readonly #kinds: readonly RowKind[];
  readonly #tops: number[] = [PADDING];
  readonly #firstEdge: number;

  constructor(layout: Layout, leastWidth: number, limbWidth: number) {
    const { rows, left, right, columnWidth, leftMargin = 0, rightMargin = 0 } = layout;
    for (const [row, kind] of rows.kinds.entries())
      this.#tops.push(this.#tops[row] + ROW_HEIGHTS[kind]);
    const needed = leftMargin + (right - left + 1) * columnWidth + rightMargin;
    this.#kinds = rows.kinds;
    this.columnWidth = columnWidth;
    this.limbWidth = limbWidth;
    this.width = Math.max(needed, leastWidth) + 2 * PADDING;
    this.height = this.#tops[rows.kinds.length] + PADDING;
    this.#firstEdge = (this.width - needed) / 2 + leftMargin;
    this.whole = { top: 0, bottom: rows.kinds.length - 1, left, right };
    this.middleColumn = left + (this.width / 2 - this.#firstEdge) / columnWidth - 0.5;
  }

  kindOf(row: number): RowKind {
    return this.#kinds[row];
  }

  leftOf(column: number): number {
    return this.#firstEdge + (column - this.whole.left) * this.columnWidth;
  }

  centreOf(column: number): number {
    return this.leftOf(column) + this.columnWidth / 2;
  }

  topOf(row: number): number {
    return this.#tops[row];
  }

  middleOf(row: number): number {
    return (this.#tops[row] + this.#tops[row + 1]) / 2;
  }

  /** The cells that a part of the sheet touches. */
  windowOf({ x, y, width, height }: Box): Window {
    const { left, right, bottom } = this.whole;
    const columnAt = (at: number): number =>
      left + Math.floor((at - this.#firstEdge) / this.columnWidth);
    const rowAt = (at: number): number =>
      firstWhere(0, bottom - 1, (row) => this.#tops[row + 1] > at);
    return {
      top: rowAt(y),
      bottom: rowAt(y + height),
      left: Math.max(left, columnAt(x) - 1),
      right: Math.min(right, columnAt(x + width) + 1),
    };
  }
}
