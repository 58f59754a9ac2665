import type { Limbs } from '../../engine/limbs/limbs.ts';
import type { Cell } from '../marks.ts';
import type { Page } from '../page.ts';
import type { GlyphOptions, Pen } from '../pen.ts';

const MOST_SOURCES = 40;

export function writeNumber(
  pen: Pen,
  page: Page,
  lowest: Cell,
  limbs: Limbs,
  options: GlyphOptions,
): void {
  pen.eachLimb(lowest, limbs.length, (cell, index) => {
    const origin = options.origin && { row: options.origin.row, column: cell.column };
    pen.write(cell, page.limbText(limbs[index], index, limbs.length), { ...options, origin });
  });
}

/** The highest cells of a number whose limb 0 stands in `lowest`, without the `ignored` lowest. */
export function cellsOfNumber(lowest: Cell, length: number, ignored = 0): Cell[] {
  return Array.from({ length: Math.min(MOST_SOURCES, length - ignored) }, (_, index) => ({
    row: lowest.row,
    column: lowest.column - length + 1 + index,
  }));
}
