import type { Role } from '../language/spans.ts';

/** Where in its cell a glyph sits. `between` is level with the top edge of the row. */
export type Slot =
  'main' | 'prefix' | 'low-prefix' | 'point' | 'minus' | 'open' | 'close' | 'between';

/** Rows count down from 0. Columns grow to the right, and may be negative. */
export interface Cell {
  readonly row: number;
  readonly column: number;
  readonly slot?: Slot;
}

/** `small` and `tiny` rows hold carries: a `tiny` one lies under the digits that it belongs to. */
export type RowKind = 'full' | 'small' | 'tiny' | 'rule' | 'header' | 'note';

interface Written extends Cell {
  /** The same mark has the same id in every frame. */
  readonly id: string;
  /** The step that writes it. */
  readonly step: number;
}

export interface Glyph extends Written {
  readonly kind: 'glyph';
  readonly text: string;
  /** A sign has no role. */
  readonly role?: Role;
  /** Part of the problem as it is set up, not something worked out. */
  readonly given: boolean;
  /** `pending` is not final: a total before its carry, or an unchecked guess. */
  readonly look?: 'faint' | 'pending' | 'rejected';
  /** The step that strikes it out. */
  readonly struck?: number;
  /** The cells that it was worked out from. */
  readonly from: readonly Cell[];
  /** Its sources are shown only when it is pointed at, not as it is written. */
  readonly quiet?: boolean;
  /** The step before that belongs to its story: the sum that a carry was split from. */
  readonly cause?: number;
  /** Where it travels from as it is written, and whether an arrow shows the way. */
  readonly origin?: Cell;
  readonly arrow?: boolean;
  /** It keeps its id as it moves from cell to cell. */
  readonly slides?: boolean;
}

/** A line under a row of columns, from `column` to `lastColumn`. A `bar` lies over a period. */
export interface Rule extends Written {
  readonly kind: 'rule' | 'bar';
  readonly lastColumn: number;
}

/** A dot over a repeating digit. */
export interface Dot extends Written {
  readonly kind: 'dot';
}

/** A line down the left edge of a column, from `row` to `lastRow`. */
export interface Upright extends Written {
  readonly kind: 'upright';
  readonly lastRow: number;
  readonly shape: 'line' | 'dashed' | 'bracket';
}

export interface Tally extends Written {
  readonly kind: 'tally';
  readonly count: number;
}

/** Words. They start at the left edge of their column, end at its right edge, or centre on it. */
export interface Note extends Written {
  readonly kind: 'note';
  readonly text: string;
  /** A heading in figures, for a picture so small that its words could not be read. */
  readonly brief?: string;
  readonly anchor: 'start' | 'middle' | 'end';
  readonly size: 'header' | 'label' | 'conclusion' | 'large';
  readonly role?: Role;
}

export type Mark = Glyph | Rule | Dot | Upright | Tally | Note;

/** A block of cells, edges included. */
export interface Window {
  readonly top: number;
  readonly bottom: number;
  readonly left: number;
  readonly right: number;
}

/** What the paper shows at one step. */
export interface Frame {
  readonly step: number;
  readonly window: Window;
  readonly marks: readonly Mark[];
  /** The cells that this step reads. */
  readonly sources: readonly Cell[];
}

export function cellKey({ row, column, slot = 'main' }: Cell): string {
  return `${row}:${column}:${slot}`;
}

/** The glyphs that a frame's own step has worked out. */
export function freshGlyphs({ marks, step }: Frame): Glyph[] {
  return marks.filter(
    (mark): mark is Glyph => mark.kind === 'glyph' && mark.step === step && !mark.given,
  );
}
