import type { Box, Grid } from '../../paper/grid.ts';
import type { Point } from '../../paper/shapes.ts';

export interface Size {
  readonly width: number;
  readonly height: number;
}

/** Puts a point of the sheet at `x + k·point.x`, `y + k·point.y` pixels. `k` is the digits' size. */
export interface Camera extends Point {
  readonly k: number;
}

/** Smaller digits than this cannot be read, so a sheet that needs them is shown in part. */
const SMALLEST_FIT = 21;
const FOLLOWING_SIZE = 32;
const MOST_CELLS_IN_VIEW = 1200;
/** Keeps a one-digit sum from filling the screen. */
const LEAST_ROWS_IN_VIEW = 5.6;

export function fittingSize(grid: Grid, view: Size): number {
  return Math.min(view.width / grid.width, view.height / Math.max(grid.height, LEAST_ROWS_IN_VIEW));
}

export function fitsWhole(grid: Grid, view: Size): boolean {
  return fittingSize(grid, view) >= SMALLEST_FIT;
}

export function smallestSize(grid: Grid, view: Size): number {
  const crowded = Math.sqrt((view.width * view.height) / (grid.columnWidth * MOST_CELLS_IN_VIEW));
  return Math.min(SMALLEST_FIT, Math.max(fittingSize(grid, view), crowded));
}

/** A sheet that is long only one way is still fitted the other way. */
export function followingSize(grid: Grid, view: Size): number {
  const roomier = Math.max(view.width / grid.width, view.height / grid.height);
  const usual = FOLLOWING_SIZE * Math.max(1, Math.min(view.width / 700, view.height / 420));
  return roomier >= SMALLEST_FIT ? Math.min(roomier, usual) : usual;
}

/** Moves in strides of half a view, so that the paper rests while the work crosses it. */
function offsetFor(focus: number, length: number, view: number): number {
  if (length <= view) return (view - length) / 2;
  const stride = view / 2;
  const start = Math.round(focus / stride) * stride - view / 2;
  return -Math.max(0, Math.min(length - view, start));
}

/** Depends on nothing but its arguments, so a link shows just what stepping there shows. */
export function cameraOn(focus: Point, k: number, grid: Grid, view: Size): Camera {
  return {
    k,
    x: offsetFor(focus.x * k, grid.width * k, view.width),
    y: offsetFor(focus.y * k, grid.height * k, view.height),
  };
}

export function seenBy({ x, y, k }: Camera, view: Size): Box {
  return { x: -x / k, y: -y / k, width: view.width / k, height: view.height / k };
}

export function toPixels({ x, y, k }: Camera, box: Box): Box {
  return { x: x + box.x * k, y: y + box.y * k, width: box.width * k, height: box.height * k };
}
