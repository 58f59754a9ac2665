import type { Box } from '../../paper/grid.ts';

/** Places an absolutely positioned element on a box of pixels. */
export function boxStyle({ x, y, width, height }: Box): string {
  return `left: ${x}px; top: ${y}px; width: ${width}px; height: ${height}px`;
}
