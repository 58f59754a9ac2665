// TeX has a greatest length and a fixed memory, so a very large drawing is cut into pages.

import type { Point } from '../shapes.ts';
import type { Drawing, Figure } from './figures.ts';

const LONGEST_SIDE = 700;
const MOST_FIGURES = 3500;
const TILE = 64;
/** A figure belongs to the page that it is anchored in, and may reach this far past its edge. */
const MARGIN = 4;

function anchorsOf(figure: Figure): readonly Point[] {
  if ('points' in figure) return figure.points;
  if (figure.kind === 'text') return [figure];
  return [figure, { x: figure.x + figure.width, y: figure.y + figure.height }];
}

/** The part of a figure that lies in a tile. Only level and upright figures are ever long. */
function within(figure: Figure, corner: Point): Figure {
  const inside = (at: number): number => Math.min(Math.max(at + MARGIN, 0), TILE + 2 * MARGIN);
  const points = anchorsOf(figure).map(({ x, y }) => ({
    x: inside(x - corner.x),
    y: inside(y - corner.y),
  }));
  if ('points' in figure) return { ...figure, points };
  const [start, end] = points;
  if (figure.kind === 'text') return { ...figure, ...start };
  return { ...figure, ...start, width: end.x - start.x, height: end.y - start.y };
}

function tilesAlong(positions: readonly number[]): number[] {
  const [first, last] = [Math.min(...positions), Math.max(...positions)].map((at) =>
    Math.max(0, Math.floor(at / TILE)),
  );
  return Array.from({ length: last - first + 1 }, (_, index) => first + index);
}

export interface DrawingPage extends Drawing {
  /** Where the page lies among the others, counting from 1. A lone page has no place. */
  readonly place?: { readonly row: number; readonly column: number };
}

/** The pages in reading order, without the empty ones. */
export function pagesOf(drawing: Drawing): DrawingPage[] {
  const { width, height, figures, title } = drawing;
  if (Math.max(width, height) <= LONGEST_SIDE && figures.length <= MOST_FIGURES) return [drawing];
  const across = Math.floor(width / TILE) + 2;
  const tiles = new Map<number, Figure[]>();
  for (const figure of figures) {
    const anchors = anchorsOf(figure);
    for (const row of tilesAlong(anchors.map(({ y }) => y))) {
      for (const column of tilesAlong(anchors.map(({ x }) => x))) {
        const tile = tiles.get(row * across + column) ?? [];
        tile.push(within(figure, { x: column * TILE, y: row * TILE }));
        tiles.set(row * across + column, tile);
      }
    }
  }
  return [...tiles]
    .sort(([first], [second]) => first - second)
    .map(([index, tile]) => ({
      title,
      width: Math.min(width, TILE) + 2 * MARGIN,
      height: Math.min(height, TILE) + 2 * MARGIN,
      figures: tile,
      place: { row: Math.floor(index / across) + 1, column: (index % across) + 1 },
    }));
}
