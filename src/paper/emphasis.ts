// What a picture adds to a frame's marks to show the step: rings, arrows and the working column.

import type { Role } from '../language/spans.ts';
import type { Box, Grid } from './grid.ts';
import { cellKey, freshGlyphs, type Cell, type Frame, type Glyph } from './marks.ts';
import { DIGIT_WIDTH } from './measure.ts';
import { boxOf, letterGlyph, pointOf, type Point } from './shapes.ts';
import type { Sheet } from './sheet.ts';

/** A shape around one number: a circle, a square, a filled tag or a dashed ring, by its role. */
export interface Ring extends Box {
  readonly role: Role;
  readonly radius: number;
}

/** A cubic curve from its first point to its last. */
export interface Arrow {
  readonly role: Role;
  readonly points: readonly [Point, Point, Point, Point];
}

export function glyphsAt({ marks }: Frame, cells: readonly Cell[]): Glyph[] {
  const keys = new Set(cells.map(cellKey));
  return marks.filter((mark): mark is Glyph => mark.kind === 'glyph' && keys.has(cellKey(mark)));
}

function joinBoxes(first: Box, second: Box): Box {
  const [x, y] = [Math.min(first.x, second.x), Math.min(first.y, second.y)];
  const right = Math.max(first.x + first.width, second.x + second.width);
  const bottom = Math.max(first.y + first.height, second.y + second.height);
  return { x, y, width: right - x, height: bottom - y };
}

/** Neighbours in a row are one number, and so is a digit with a small prefix, so they share a ring. */
export function ringsAround(grid: Grid, glyphs: readonly Glyph[]): Ring[] {
  const groups: { last: Glyph; box: Box }[] = [];
  const ordered = glyphs.toSorted(
    (x, y) => x.row - y.row || x.column - y.column || (x.slot ? -1 : 1),
  );
  for (const glyph of ordered) {
    const box = boxOf(letterGlyph(grid, glyph));
    const group = groups.at(-1);
    const apart = group?.last.row === glyph.row ? glyph.column - group.last.column : Infinity;
    if (group && (apart === 0 || (apart === 1 && group.last.role === glyph.role))) {
      Object.assign(group, { last: glyph, box: joinBoxes(group.box, box) });
    } else groups.push({ last: glyph, box });
  }
  return groups.map(({ last: { role = 'result' }, box }) => {
    const round = role === 'first' || role === 'carry';
    // Round ends need more room than corners do, but a ring must not reach the next column's digit.
    const padding = round && box.width > box.height && grid.columnWidth > 1.5 ? 0.24 : 0;
    const width = Math.max(box.width + padding, Math.min(box.height, grid.columnWidth));
    return {
      ...box,
      x: box.x - (width - box.width) / 2,
      width,
      role,
      radius: box.height * (round ? 0.5 : 0.18),
    };
  });
}

function arrowTo(grid: Grid, glyph: Glyph, origin: Cell): Arrow | [] {
  const start = pointOf(grid, origin);
  const end = letterGlyph(grid, glyph);
  const role = glyph.role ?? 'result';
  if (origin.column === glyph.column && grid.columnWidth < 1.5) {
    const [from, to] = [
      { x: start.x, y: start.y + 0.66 },
      { x: end.x, y: end.y - 0.68 },
    ];
    return { role, points: [from, from, to, to] };
  }
  // The curve keeps to the gap beside the target's column, where it crosses no digit.
  const gap = grid.leftOf(glyph.column + 1);
  const side = origin.column > glyph.column ? -1 : 1;
  const from = {
    x:
      start.x +
      side * Math.min(0.3 + (grid.limbWidth * DIGIT_WIDTH) / 2, grid.columnWidth / 2 - 0.08),
    y: start.y,
  };
  const to = { x: end.x + end.width / 2 + 0.14, y: end.y };
  const pull = Math.max(gap, to.x + 0.4);
  if (Math.abs(origin.column - glyph.column) <= 1) {
    return { role, points: [from, { x: gap, y: from.y }, { x: pull, y: to.y }, to] };
  }
  // From further off it first runs under its own row. Upward there is no such clear way.
  if (glyph.row < origin.row) return [];
  const under = grid.topOf(origin.row + 1) + 0.1;
  const corner = { x: gap - 0.5, y: under };
  return {
    role,
    points: [{ x: start.x + side * 0.4, y: under }, corner, { x: pull + 0.3, y: to.y - 0.5 }, to],
  };
}

export function arrowsOf(grid: Grid, frame: Frame): Arrow[] {
  return freshGlyphs(frame).flatMap((glyph) =>
    glyph.arrow && glyph.origin ? arrowTo(grid, glyph, glyph.origin) : [],
  );
}

/** The column that a step works in, on the sheets whose columns are places. */
export function activeColumn(sheet: Sheet, frame: Frame): number | undefined {
  if (sheet.layout.onesColumn === undefined || frame.step === sheet.page.working.first)
    return undefined;
  const event = sheet.page.eventOf(frame.step);
  if (event.kind === 'borrow') return 0 - event.needed;
  if (event.kind === 'carry') return 0 - event.from;
  const placed = ['column', 'product', 'unpack', 'difference'].includes(event.kind);
  return placed && 'at' in event ? 0 - (event.at ?? 0) : undefined;
}

export function columnBand(grid: Grid, column: number): Box {
  const { bottom } = grid.whole;
  const end = grid.kindOf(bottom) === 'note' ? bottom : bottom + 1;
  const y = grid.topOf(0);
  return {
    x: grid.leftOf(column) + 0.04,
    y,
    width: grid.columnWidth - 0.08,
    height: grid.topOf(end) - y + 0.06,
  };
}
