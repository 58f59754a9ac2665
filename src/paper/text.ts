// Writes a frame for a terminal. Struck digits stand in square brackets.

import { superscript } from '../language/place.ts';
import type { Frame, Glyph, Mark, Window } from './marks.ts';
import { terminalWidth } from './measure.ts';
import type { Sheet } from './sheet.ts';

/** What one cell holds: its digits, and what clings to either side of them. */
interface Parts {
  before: string;
  main: string;
  after: string;
}

interface Column {
  /** Where the column starts, where its digits end, and where it ends. */
  readonly start: number;
  readonly digitsEnd: number;
  readonly end: number;
}

function subscript(text: string): string {
  return text.replace(/\d/g, (digit) => '₀₁₂₃₄₅₆₇₈₉'[Number(digit)]);
}

function addGlyph(parts: Parts, glyph: Glyph, tiny: boolean): void {
  const text = glyph.text.replace('−', '-').replace('•', '.');
  if (glyph.slot === 'prefix') parts.before += superscript(text);
  else if (glyph.slot === 'low-prefix') parts.before += subscript(text);
  else if (glyph.slot === 'open' || glyph.slot === 'minus') parts.before += text;
  else if (glyph.slot === 'point' || glyph.slot === 'close') parts.after += text;
  else {
    parts.main = tiny ? subscript(text) : text;
    if (glyph.struck === undefined) return;
    parts.before = `[${parts.before}`;
    parts.after = `]${parts.after}`;
  }
}

function partsByRow({ grid }: Sheet, marks: readonly Mark[]): Map<number, Map<number, Parts>> {
  const rows = new Map<number, Map<number, Parts>>();
  for (const mark of marks) {
    if (mark.kind !== 'glyph') continue;
    const row = rows.get(mark.row) ?? new Map<number, Parts>();
    const parts = row.get(mark.column) ?? { before: '', main: '', after: '' };
    addGlyph(parts, mark, grid.kindOf(mark.row) === 'tiny');
    rows.set(mark.row, row.set(mark.column, parts));
  }
  return rows;
}

function measureColumns(
  sheet: Sheet,
  { left, right }: Window,
  marks: readonly Mark[],
  cells: Iterable<Map<number, Parts>>,
): (column: number) => Column {
  const widths = Array.from({ length: right - left + 1 }, () => ({ digits: 1, after: 0, edge: 0 }));
  for (const row of cells) {
    for (const [column, { before, main, after }] of row) {
      const width = widths[column - left];
      if (!width) continue;
      width.digits = Math.max(width.digits, before.length + main.length);
      width.after = Math.max(width.after, after.length);
    }
  }
  const gap = sheet.layout.compact && sheet.grid.limbWidth === 1 ? 0 : 1;
  let start = 0;
  for (const mark of marks) {
    if (mark.kind === 'upright' && widths[mark.column - left]) widths[mark.column - left].edge = 2;
    // Words that end at a column may need more room than the columns on their left give.
    if (mark.kind === 'note' && mark.anchor === 'end')
      start = Math.max(start, terminalWidth(mark.text) + 3);
    if (mark.kind === 'glyph' && /^[:=]$/.test(mark.text))
      Object.assign(widths[mark.column - left], { digits: 2, after: 1 });
  }
  const first = start;
  const columns = widths.map(({ digits, after, edge }) => {
    const digitsEnd = start + edge + digits;
    const column = { start: start + edge, digitsEnd, end: digitsEnd + after };
    start = digitsEnd + Math.max(after, gap);
    return column;
  });
  const outside = (at: number): Column => ({ start: at, digitsEnd: at, end: at });
  return (column) => columns[column - left] ?? outside(column < left ? first - 2 : start);
}

/** A line of character cells. A wide character fills two, the second with nothing. */
class Line {
  readonly #cells: string[] = [];

  put(at: number, text: string): void {
    let position = at;
    for (const character of text.match(/\P{M}\p{M}*/gu) ?? []) {
      this.#cells[position++] = character;
      if (terminalWidth(character) > 1) this.#cells[position++] = '';
    }
  }

  toString(): string {
    return Array.from(this.#cells, (cell) => cell ?? ' ')
      .join('')
      .trimEnd();
  }
}

/** Large text that ends at a column widens that column, so that it cannot run over its neighbours. */
function inItsCell(mark: Mark): Mark {
  if (mark.kind !== 'note' || mark.size !== 'large' || mark.anchor !== 'end') return mark;
  return { ...mark, kind: 'glyph', given: true, from: [] };
}

export function frameAsText(sheet: Sheet, frame: Frame): string {
  const marks = frame.marks
    .filter((mark) => mark.kind !== 'note' || mark.size !== 'header')
    .map(inItsCell);
  const { top, bottom } = frame.window;
  const cells = partsByRow(sheet, marks);
  const columnAt = measureColumns(sheet, frame.window, marks, cells.values());
  // Each row has a line above it for the bar or the dots of a period.
  const lines = Array.from({ length: 2 * (bottom - top + 1) }, () => new Line());
  const lineOf = (row: number): Line => lines[2 * (row - top) + 1];
  const lineOver = (row: number): Line => lines[2 * (row - top)];
  const footers: string[] = [];

  for (const [row, columns] of cells) {
    for (const [column, { before, main, after }] of columns) {
      const written = before + (main || ' ') + after;
      // A minus under a division bracket stays close to its number.
      const hugs = main === '-' && sheet.layout.compact;
      const end = hugs ? columnAt(column + 1).start : columnAt(column).digitsEnd;
      lineOf(row).put(end - written.length + after.length, written);
    }
  }
  for (const mark of marks.toSorted(
    (x, y) => Number(x.kind === 'upright') - Number(y.kind === 'upright'),
  )) {
    const { start, digitsEnd, end } = columnAt(mark.column);
    if (mark.kind === 'rule' || mark.kind === 'bar') {
      const line = mark.kind === 'rule' ? lineOf(mark.row) : lineOver(mark.row);
      line.put(
        start,
        (mark.kind === 'rule' ? '-' : '_').repeat(columnAt(mark.lastColumn).digitsEnd - start),
      );
    } else if (mark.kind === 'dot') lineOver(mark.row).put(digitsEnd - 1, '.');
    else if (mark.kind === 'tally')
      lineOf(mark.row).put(start + 1, '|'.repeat(mark.count).replace(/\|{5}/g, '$& '));
    else if (mark.kind === 'upright') {
      for (let row = Math.max(top, mark.row); row <= Math.min(bottom, mark.lastRow); row++) {
        const onRule = sheet.grid.kindOf(row) === 'rule';
        const signs = {
          bracket: onRule ? '--' : ')',
          line: row === mark.row + 1 ? '|-' : '|',
          dashed: onRule ? '-' : ':',
        };
        if (mark.shape !== 'dashed' || String(lineOf(row)))
          lineOf(row).put(start - 2, signs[mark.shape]);
      }
    } else if (mark.kind === 'note') {
      if (sheet.grid.kindOf(mark.row) === 'note') footers.push('', mark.text);
      else if (mark.anchor === 'middle') lineOf(mark.row).put(0, mark.text);
      else
        lineOf(mark.row).put(
          mark.anchor === 'start'
            ? start + 1
            : end - terminalWidth(mark.text) - (sheet.layout.compact ? 1 : 0),
          mark.text,
        );
    }
  }

  const written = lines.map(String).filter(Boolean);
  const indent = written.reduce((least, line) => Math.min(least, line.search(/\S/)), Infinity);
  return [...written.map((line) => line.slice(indent)), ...footers].join('\n');
}
