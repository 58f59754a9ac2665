import { markFigures } from '../../paper/export/drawing.ts';
import type { Figure } from '../../paper/export/figures.ts';
import type { Cell, Mark } from '../../paper/marks.ts';
import { letterNote } from '../../paper/shapes.ts';
import type { Sheet } from '../../paper/sheet.ts';
import { isTucked, SQUARE, SquaredGrid } from './squared-grid.ts';

const TUCKED_SHIFT = 0.38;

/** A working on squared paper, one digit to a square. Its size is counted in squares. */
export interface Squared {
  readonly columns: number;
  readonly rows: number;
  readonly figures: readonly Figure[];
}

interface Options {
  /** The pupil has yet to write in it, so it keeps its empty rows. */
  readonly unfinished?: boolean;
  readonly ringed?: Cell;
}

/** Pupils do not write headings and labels, but they do write a remainder. */
function isHandwritten(mark: Mark): boolean {
  return mark.kind !== 'note' || mark.size === 'large';
}

function ringAround(grid: SquaredGrid, { row, column }: Cell): Figure {
  const side = SQUARE * (grid.kindOf(row) === 'full' ? 1 : 0.6);
  const [x, y] = [grid.centreOf(column) - side / 2, grid.middleOf(row) - side / 2];
  const outline = { colour: 'ink', thickness: 0.07 } as const;
  return { kind: 'box', x, y, width: side, height: side, radius: side / 2, outline };
}

export function squared(
  sheet: Sheet,
  allMarks: readonly Mark[],
  { unfinished = false, ringed }: Options = {},
): Squared {
  const tuck = <Item extends Cell>(item: Item): Item =>
    isTucked(sheet, item.row) ? { ...item, column: item.column + TUCKED_SHIFT } : item;
  const marks = allMarks.filter(isHandwritten).map(tuck);
  const used = new Set([...marks.map(({ row }) => row), ringed?.row]);
  const grid = new SquaredGrid(sheet, (row) => unfinished || used.has(row));
  const noteEnds = marks.flatMap((mark) => {
    if (mark.kind !== 'note' || mark.anchor !== 'start') return [];
    const { x, width } = letterNote(grid, mark);
    return Math.ceil((x + width) / SQUARE);
  });
  const figures = marks.flatMap((mark) => markFigures(grid, mark));
  return {
    columns: Math.max(grid.whole.right - grid.whole.left + 1, ...noteEnds),
    rows: grid.rows,
    figures: ringed ? [...figures, ringAround(grid, tuck(ringed))] : figures,
  };
}
