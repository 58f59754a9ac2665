// Turns marks into positioned text and strokes. The screen and every picture format draw these.

import type { Box, Grid } from './grid.ts';
import type { Cell, Glyph, Mark, Note, Tally, Upright } from './marks.ts';
import { DIGIT_WIDTH, NOTE_SIZES, SMALL_SIZE, textWidth } from './measure.ts';

export interface Point {
  readonly x: number;
  readonly y: number;
}

/** Text whose digits are centred on `y`. A glyph is centred on `x` too. */
export interface Lettering extends Point {
  readonly lines: readonly string[];
  readonly size: number;
  readonly anchor: Note['anchor'];
  readonly width: number;
}

/** A straight stroke, or a curve pulled toward `bend`. One with no length is a dot. */
export interface Stroke {
  readonly from: Point;
  readonly to: Point;
  readonly bend?: Point;
  readonly thickness: number;
  readonly dashed?: boolean;
}

/** From the middle of a digit down to its baseline, as a share of the font size. */
export const BASELINE = 0.36;
const LINE_HEIGHT = 1.1;
const RULE = 0.06;
const NOTE_GAP = 0.2;
/** A heading such as 16² is short, and its exponent is small already. */
const POWER_SIZE = 0.52;
const PREFIX_SIZE = 0.52;

function isSmall(grid: Grid, { row }: Cell): boolean {
  return grid.kindOf(row) !== 'full';
}

/** The middle of some text in a cell. Packed limbs line up on their right, as numbers do. */
export function pointOf(grid: Grid, cell: Cell, width = DIGIT_WIDTH): Point {
  const [x, y] = [grid.centreOf(cell.column), grid.middleOf(cell.row)];
  const limb = grid.limbWidth * DIGIT_WIDTH;
  const before = x - (limb + width) / 2;
  switch (cell.slot) {
    case 'prefix':
      return { x: before - 0.03, y: y - 0.26 };
    case 'low-prefix':
      return { x: before - 0.03, y: y + 0.26 };
    case 'point':
      return { x: x + (grid.columnWidth > 1.3 ? grid.columnWidth / 2 : 0.47), y };
    case 'minus':
      return { x: before - 0.04, y };
    case 'open':
      return { x: x - 0.44, y };
    case 'close':
      return { x: x + 0.46, y };
    case 'between':
      return { x, y: grid.topOf(cell.row) };
    default:
      return { x: grid.limbWidth > 1 && width < limb ? x + (limb - width) / 2 : x, y };
  }
}

export function letterGlyph(grid: Grid, glyph: Glyph): Lettering {
  const prefix = glyph.slot === 'prefix' || glyph.slot === 'low-prefix';
  const wanted = prefix ? PREFIX_SIZE : isSmall(grid, glyph) ? SMALL_SIZE : 1;
  const natural = glyph.text.length * DIGIT_WIDTH;
  const size = Math.min(wanted, (grid.columnWidth - 0.28) / natural);
  const width = natural * size;
  return { ...pointOf(grid, glyph, width), lines: [glyph.text], size, anchor: 'middle', width };
}

export function letterNote(grid: Grid, note: Note): Lettering {
  const header = note.size === 'header';
  const figures = header && /^\d/.test(note.text);
  const lines = header ? note.text.split(' ') : [note.text];
  const natural = Math.max(...lines.map((line) => textWidth(line)));
  // Letters are narrower than the digits that the estimate counts on.
  const size = Math.min(
    figures ? POWER_SIZE : NOTE_SIZES[note.size],
    header ? (grid.columnWidth * (figures ? 0.85 : 1.04)) / natural : Infinity,
  );
  const edges = {
    start: grid.leftOf(note.column) + NOTE_GAP,
    middle: grid.centreOf(note.column),
    end: grid.leftOf(note.column + 1) - NOTE_GAP,
  };
  const y = grid.middleOf(note.row) + (note.size === 'large' ? (1 - size) * BASELINE : 0);
  return { x: edges[note.anchor], y, lines, size, anchor: note.anchor, width: natural * size };
}

/** The baseline of each line of some text. */
export function baselinesOf({ y, lines, size }: Lettering): number[] {
  return lines.map(
    (_, index) => y + size * (BASELINE + (index - (lines.length - 1) / 2) * LINE_HEIGHT),
  );
}

/** The box that a highlight draws around a glyph. */
export function boxOf({ x, y, width, size }: Lettering): Box {
  const height = size * 1.18;
  const wide = Math.max(width + 0.2 * size, size * 0.9);
  return { x: x - wide / 2, y: y - height / 2, width: wide, height };
}

export function strikeOf({ x, y, width, size }: Lettering): Stroke {
  const reach = width / 2 + 0.06;
  return {
    from: { x: x - reach, y: y + size * 0.4 },
    to: { x: x + reach, y: y - size * 0.4 },
    thickness: 0.055,
  };
}

function uprightStrokes(grid: Grid, { column, row, lastRow, shape }: Upright): Stroke[] {
  const x = grid.leftOf(column);
  const bottom = grid.topOf(lastRow + 1);
  if (shape !== 'bracket') {
    const dashed = shape === 'dashed';
    return [
      {
        from: { x, y: grid.topOf(row) },
        to: { x, y: bottom },
        thickness: dashed ? RULE / 2 : RULE,
        dashed,
      },
    ];
  }
  const top = grid.middleOf(row);
  const bend = { x: x + 0.05, y: (top + bottom) / 2 };
  const from = { x: x - 0.55, y: top };
  return [
    { from, to: { x, y: top }, thickness: RULE },
    { from, to: { x: from.x, y: bottom - 0.1 }, bend, thickness: RULE },
  ];
}

function tallyStrokes(grid: Grid, { row, column, count }: Tally): Stroke[] {
  const y = grid.middleOf(row);
  return Array.from({ length: count }, (_, index) => {
    const gate = grid.leftOf(column) + 0.4 + Math.floor(index / 5) * 1.4;
    const x = gate + (index % 5) * 0.24;
    if (index % 5 < 4) return { from: { x, y: y - 0.36 }, to: { x, y: y + 0.36 }, thickness: RULE };
    return {
      from: { x: gate - 0.14, y: y + 0.24 },
      to: { x: x - 0.1, y: y - 0.24 },
      thickness: RULE,
    };
  });
}

export function strokesOf(grid: Grid, mark: Exclude<Mark, Glyph | Note>): Stroke[] {
  const overDigits = grid.middleOf(mark.row) - 0.54;
  switch (mark.kind) {
    case 'rule': {
      const y = grid.middleOf(mark.row);
      const from = { x: grid.leftOf(mark.column), y };
      return [{ from, to: { x: grid.leftOf(mark.lastColumn + 1), y }, thickness: RULE }];
    }
    case 'bar': {
      const from = { x: grid.centreOf(mark.column) - 0.32, y: overDigits };
      return [
        { from, to: { x: grid.centreOf(mark.lastColumn) + 0.32, y: overDigits }, thickness: RULE },
      ];
    }
    case 'dot': {
      const point = { x: grid.centreOf(mark.column), y: overDigits - 0.04 };
      return [{ from: point, to: point, thickness: 0.17 }];
    }
    case 'upright':
      return uprightStrokes(grid, mark);
    case 'tally':
      return tallyStrokes(grid, mark);
  }
}

/** A stroke as SVG path data, at `scale` units to the digit height. */
export function pathOf({ from, to, bend }: Stroke, scale: number): string {
  const at = ({ x, y }: Point): string => `${(x * scale).toFixed(1)} ${(y * scale).toFixed(1)}`;
  return `M${at(from)}${bend ? `Q${at(bend)} ` : 'L'}${at(to)}`;
}
