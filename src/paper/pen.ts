import { cellKey, type Cell, type Dot, type Frame, type Glyph, type Mark } from './marks.ts';
import type { Note, Rule, Tally, Upright, Window } from './marks.ts';

export type GlyphOptions = Partial<Omit<Glyph, 'kind' | 'text' | 'step' | keyof Cell>>;
type Unwritten<Type> = Type extends Mark ? Omit<Type, 'id' | 'step'> : never;

const NO_CELLS: readonly Cell[] = [];

/** Collects the marks of one frame, and drops whatever lies outside its window. */
export class Pen {
  readonly window: Window;
  /** The step of the frame. */
  readonly now: number;
  /** Steps before this one are left out. */
  readonly since: number;
  /** The step that is being drawn. */
  step = 0;
  readonly #glyphs = new Map<string, Glyph>();
  readonly #others: Mark[] = [];
  readonly #sources: Cell[] = [];

  constructor(window: Window, now: number, since = 0) {
    this.window = window;
    this.now = now;
    this.since = since;
  }

  /** Moves to a step, and says whether that step is part of this frame. */
  reaches(step: number | undefined): boolean {
    if (step === undefined || step > this.now || step < this.since) return false;
    this.step = step;
    return true;
  }

  seesRows(top: number, bottom = top): boolean {
    return bottom >= this.window.top && top <= this.window.bottom;
  }

  seesColumns(left: number, right = left): boolean {
    return right >= this.window.left && left <= this.window.right;
  }

  /** Writes a glyph, in place of any that the cell held. */
  write(cell: Cell, text: string, options: GlyphOptions = {}): void {
    if (!this.seesRows(cell.row) || !this.seesColumns(cell.column)) return;
    const { step } = this;
    const key = cellKey(cell);
    const id = `${key}@${step}`;
    this.#glyphs.set(key, {
      kind: 'glyph',
      id,
      ...cell,
      step,
      text,
      given: false,
      from: NO_CELLS,
      ...options,
    });
  }

  /** Visits the limbs in view of a number whose limb 0 stands in `lowest`. */
  eachLimb(lowest: Cell, length: number, visit: (cell: Cell, index: number) => void): void {
    if (!this.seesRows(lowest.row)) return;
    const last = Math.min(length - 1, lowest.column - this.window.left);
    for (let index = Math.max(0, lowest.column - this.window.right); index <= last; index++) {
      visit({ row: lowest.row, column: lowest.column - index }, index);
    }
  }

  amend(cell: Cell, change: GlyphOptions): void {
    const glyph = this.#glyphs.get(cellKey(cell));
    if (glyph) this.#glyphs.set(cellKey(cell), { ...glyph, ...change });
  }

  strike(cell: Cell): void {
    this.amend(cell, { struck: this.step });
  }

  erase(cell: Cell): void {
    this.#glyphs.delete(cellKey(cell));
  }

  /** Adds a mark that is not a glyph. */
  add(mark: Unwritten<Rule | Dot | Upright | Tally | Note>): void {
    if (!this.seesRows(mark.row, 'lastRow' in mark ? mark.lastRow : mark.row)) return;
    this.#others.push({ ...mark, id: `${mark.kind}:${cellKey(mark)}`, step: this.step });
  }

  rule(row: number, column: number, lastColumn: number): void {
    this.add({ kind: 'rule', row, column, lastColumn });
  }

  label(cell: Cell, text: string, anchor: Note['anchor'], role?: Note['role']): void {
    this.add({ kind: 'note', ...cell, text, anchor, size: 'label', role });
  }

  /** Names cells that the step reads, beyond those that its glyphs come from. */
  read(cells: readonly Cell[]): void {
    if (this.step === this.now) this.#sources.push(...cells);
  }

  finish(): Frame {
    const glyphs = [...this.#glyphs.values()];
    const read = glyphs.flatMap((glyph) =>
      glyph.step === this.now && !glyph.quiet ? glyph.from : NO_CELLS,
    );
    const sources = new Map([...this.#sources, ...read].map((cell) => [cellKey(cell), cell]));
    return {
      step: this.now,
      window: this.window,
      marks: [...this.#others, ...glyphs],
      sources: [...sources.values()],
    };
  }
}
