// Sizes are in millimetres, and fit both A4 and Letter inside margins of 14.

import type { Squared } from './squared.ts';
import type { Task } from './task.ts';

export const PAGE_WIDTH = 180;
export const PUPIL_SQUARE = 7;
export const KEY_SQUARE = 5;
const GUTTER = 3;
const MOST_ACROSS = 4;
/** The tallest paper that fits on Letter under the heading and the problem. */
const TALLEST = 198;

/** Problems side by side, on pieces of paper of one size, which give no answer's length away. */
export interface Band<Item> {
  readonly items: readonly Item[];
  readonly across: number;
  /** In squares. */
  readonly columns: number;
  readonly rows: number;
}

type Size = Pick<Squared, 'columns' | 'rows'>;

function columnsAt(across: number, square: number): number {
  return Math.floor((PAGE_WIDTH / across - GUTTER) / square);
}

/** A pupil's paper has a spare row under the working. */
export function pupilSize({ given }: Task): Size {
  return { columns: given.columns, rows: given.rows + 1 };
}

export function keyPictures({ mistake, worked }: Task): readonly Squared[] {
  return mistake ? [mistake.marked, ...worked] : worked;
}

export function keySize(task: Task): Size {
  const pictures = keyPictures(task);
  return {
    columns: Math.max(...pictures.map(({ columns }) => columns)),
    rows: pictures.reduce((sum, { rows }) => sum + rows + 1, 0),
  };
}

export function fitsPage(task: Task): boolean {
  const fits = ({ columns, rows }: Size, square: number): boolean =>
    columns <= columnsAt(1, square) && rows * square <= TALLEST;
  return fits(pupilSize(task), PUPIL_SQUARE) && fits(keySize(task), KEY_SQUARE);
}

/** Fills each band with as many of the next items as fit side by side. */
export function bandsOf<Item>(
  items: readonly Item[],
  sizeOf: (item: Item) => Size,
  square: number,
  mostAcross = MOST_ACROSS,
): Band<Item>[] {
  const bands: Band<Item>[] = [];
  for (let done = 0; done < items.length;) {
    const next = (count: number): Item[] => items.slice(done, done + count);
    const tooWide = (count: number): boolean =>
      next(count).some((item) => sizeOf(item).columns > columnsAt(count, square));
    let across = mostAcross;
    while (across > 1 && tooWide(across)) across--;
    const rows = Math.max(...next(across).map((item) => sizeOf(item).rows));
    bands.push({ items: next(across), across, columns: columnsAt(across, square), rows });
    done += across;
  }
  return bands;
}
