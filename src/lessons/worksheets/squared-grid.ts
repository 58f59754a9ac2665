import { hasDecimals } from '../../engine/problem/problem.ts';
import { Grid } from '../../paper/grid.ts';
import type { RowKind } from '../../paper/marks.ts';
import type { Sheet } from '../../paper/sheet.ts';

/** The side of a square, in digit heights. */
export const SQUARE = 1.4;
/** How far above the rule a carry stands when it has no row of its own, in squares. */
const TUCKED_RISE = 0.22;

/** Where carries go just above the rule, pupils tuck them into the corners of the last number. */
export function isTucked({ grid, page }: Sheet, row: number): boolean {
  // A decimal mark needs that corner.
  if (hasDecimals(page.trace.problem)) return false;
  return page.style.productCarry === 'rule' && grid.kindOf(row) === 'tiny';
}

/** A sheet's rows and columns moved onto squared paper. Rules take no room: they lie on its lines. */
export class SquaredGrid extends Grid {
  readonly #tops: number[] = [0];
  readonly #middles: number[] = [];

  /** `keeps` tells whether a row of carries is needed. Two such rows share a row of squares. */
  constructor(sheet: Sheet, keeps: (row: number) => boolean) {
    super({ ...sheet.layout, columnWidth: SQUARE }, 0, 1);
    const { kinds } = sheet.layout.rows;
    const isHalf = (row: number): boolean =>
      ['small', 'tiny'].includes(kinds[row]) && keeps(row) && !isTucked(sheet, row);
    const halvesFrom = (row: number, kind: RowKind): number =>
      kinds[row] === kind ? Number(isHalf(row)) + halvesFrom(row + 1, kind) : 0;
    let top = 0;
    for (const [row, kind] of kinds.entries()) {
      const height = kind === 'full' ? 1 : isHalf(row) ? 0.5 : 0;
      // Carries above a number sink toward it, and those below it rise.
      if (kind === 'small' && isHalf(row))
        top = Math.ceil(top + halvesFrom(row, kind) / 2) - halvesFrom(row, kind) / 2;
      else if (kind === 'full' || kind === 'rule') top = Math.ceil(top);
      const middle = isTucked(sheet, row) ? top - TUCKED_RISE : top + height / 2;
      this.#tops[row] = top;
      this.#middles.push(middle);
      top += height;
    }
    this.#tops[kinds.length] = Math.ceil(top);
  }

  /** How many squares tall the sheet is. */
  get rows(): number {
    return this.#tops[this.#tops.length - 1];
  }

  override leftOf(column: number): number {
    return (column - this.whole.left) * SQUARE;
  }

  override topOf(row: number): number {
    return this.#tops[row] * SQUARE;
  }

  override middleOf(row: number): number {
    return this.#middles[row] * SQUARE;
  }
}
