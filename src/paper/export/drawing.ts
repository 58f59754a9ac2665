// A frame as a flat list of coloured things to draw. Every picture format writes out this list.

import { ProblemError } from '../../engine/problem/error.ts';
import { problemText } from '../../language/numbers.ts';
import { plainText, type Role } from '../../language/spans.ts';
import type { Arrow, Ring } from '../emphasis.ts';
import { activeColumn, arrowsOf, columnBand, glyphsAt, ringsAround } from '../emphasis.ts';
import type { Grid } from '../grid.ts';
import { freshGlyphs, type Frame, type Glyph, type Mark, type Note } from '../marks.ts';
import { baselinesOf, boxOf, letterGlyph, letterNote, strikeOf, strokesOf } from '../shapes.ts';
import type { Lettering, Stroke } from '../shapes.ts';
import type { Sheet } from '../sheet.ts';
import type { Colour, Drawing, Figure } from './figures.ts';

/** A picture of more would be a file of over 50 MB, which few programs open. */
const MOST_MARKS = 500_000;
const ARROW_HEAD = [
  [0.04, 0],
  [-0.18, -0.11],
  [-0.18, 0.11],
];

function textFigures(lettering: Lettering, fill: Colour, weight = 500): Figure[] {
  const { x, lines, size, anchor } = lettering;
  return baselinesOf(lettering).map((y, index) => {
    return { kind: 'text', x, y, text: lines[index], size, anchor, fill, weight };
  });
}

function strokeFigure({ from, to, bend, thickness, dashed }: Stroke, colour: Colour): Figure {
  const outline = { colour, thickness, dashes: dashed ? ([0.1, 0.14] as const) : undefined };
  if (!bend) return { kind: 'line', points: [from, to], outline };
  const pulls = [from, to].map(({ x, y }) => ({
    x: (x + 2 * bend.x) / 3,
    y: (y + 2 * bend.y) / 3,
  }));
  return { kind: 'line', points: [from, ...pulls, to], outline };
}

function glyphColour({ role, look, struck }: Glyph, lit: boolean): Colour {
  if (look === 'rejected') return 'danger';
  if (!lit && (look === 'faint' || struck !== undefined)) return 'faint';
  return role && (lit || role === 'carry') ? role : 'ink';
}

function glyphFigures(grid: Grid, glyph: Glyph, lit: boolean): Figure[] {
  const lettering = letterGlyph(grid, glyph);
  const weight = lit ? 650 : glyph.look === 'faint' ? 300 : 500;
  const figures = textFigures(lettering, glyphColour(glyph, lit), weight);
  if (glyph.look === 'pending') {
    const outline = { colour: 'result', thickness: 0.04, dashes: [0.01, 0.1] } as const;
    figures.unshift({ kind: 'box', ...boxOf(lettering), radius: 0.2, outline });
  }
  if (glyph.struck !== undefined) figures.push(strokeFigure(strikeOf(lettering), 'carry'));
  return figures;
}

function noteFigures(grid: Grid, note: Note, lit: boolean): Figure[] {
  const colour = lit ? 'result' : (note.role ?? (note.size === 'large' ? 'ink' : 'muted'));
  const bold = note.size === 'header' || note.size === 'conclusion';
  return textFigures(letterNote(grid, note), colour, bold ? 600 : 500);
}

export function markFigures(grid: Grid, mark: Mark, lit = false): Figure[] {
  if (mark.kind === 'glyph') return glyphFigures(grid, mark, lit);
  if (mark.kind === 'note') return noteFigures(grid, mark, lit);
  const colour = mark.kind === 'rule' || mark.kind === 'upright' ? 'ink' : 'result';
  return strokesOf(grid, mark).map((stroke) => strokeFigure(stroke, colour));
}

function washOf(role: Role): Colour {
  return `${role}Wash`;
}

function ringFigure({ role, ...box }: Ring): Figure {
  if (role === 'result') return { kind: 'box', ...box, fill: 'resultTag' };
  const dashes = role === 'carry' ? ([0.08, 0.1] as const) : undefined;
  const outline = { colour: role, thickness: dashes ? 0.035 : 0.045, dashes };
  return { kind: 'box', ...box, fill: washOf(role), outline };
}

function arrowFigures({ role, points }: Arrow): Figure[] {
  const [, early, late, tip] = points;
  const before = late === tip ? early : late;
  const heading = Math.atan2(tip.y - before.y, tip.x - before.x);
  const [cos, sin] = [Math.cos(heading), Math.sin(heading)];
  const corners = ARROW_HEAD.map(([along, across]) => ({
    x: tip.x + along * cos - across * sin,
    y: tip.y + along * sin + across * cos,
  }));
  return [
    { kind: 'line', points, outline: { colour: role, thickness: 0.045 } },
    { kind: 'polygon', points: corners, fill: role },
  ];
}

/** The frame as the stage shows it, with its step picked out. */
export function drawingOf(sheet: Sheet, frame: Frame): Drawing {
  if (frame.marks.length > MOST_MARKS) throw new ProblemError({ reason: 'too-much-work' });
  const { grid, layout } = sheet;
  const { trace, style, words, end } = sheet.page;
  const sources = glyphsAt(frame, frame.sources).filter(
    (glyph) => glyph.step < frame.step || glyph.given,
  );
  const picked = new Set<Mark>([...sources, ...freshGlyphs(frame)]);
  const answerRow = frame.step === trace.length && !end.negative && layout.resultCell(0).row;
  const column = activeColumn(sheet, frame);
  const isLit = (mark: Mark): boolean =>
    mark.kind === 'glyph'
      ? picked.has(mark) || (mark.row === answerRow && mark.role === 'result')
      : mark.kind === 'note' && mark.size === 'header' && mark.column === column;
  const band: Figure[] =
    column === undefined
      ? []
      : [{ kind: 'box', ...columnBand(grid, column), radius: 0.22, fill: 'band' }];
  const problem = plainText(problemText(trace.problem, style));
  return {
    title: words.printing.pictureTitle(problem, frame.step, trace.length),
    width: grid.width,
    height: grid.height,
    figures: band.concat(
      ringsAround(grid, sources).map(ringFigure),
      frame.marks.flatMap((mark) => markFigures(grid, mark, isLit(mark))),
      arrowsOf(grid, frame).flatMap(arrowFigures),
    ),
  };
}
