/** The first of `size` positions out of `count` to show. It turns whole pages, so cells rarely move. */
export function pageStart(focus: number, size: number, count: number): number {
  // Pages overlap by one, which keeps the cell that takes a carry in view.
  const stride = Math.max(1, size - 1);
  return Math.max(0, Math.min(Math.floor(focus / stride) * stride, count - size));
}

export function range(start: number, count: number): number[] {
  return Array.from({ length: Math.max(0, count) }, (_, offset) => start + offset);
}

const MOST_IN_VIEW = 24;
const DIGIT_WIDTH = 0.65;

export interface CellSize {
  /** Both in rem. */
  readonly width: number;
  readonly font: number;
}

/** The least room for values of so many characters, under indices of up to `count`. */
export function cellSize(characters: number, count: number): CellSize {
  const font = characters > 7 ? 0.8125 : characters > 3 ? 0.875 : 1.0625;
  const forIndex = String(count).length * DIGIT_WIDTH * 0.75;
  return { font, width: Math.max(2.2, forIndex + 0.3, characters * DIGIT_WIDTH * font + 0.65) };
}

export function countInView(room: number, each: number, count: number): number {
  return Math.max(1, Math.min(count, MOST_IN_VIEW, Math.floor(room / each)));
}
