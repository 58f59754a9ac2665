import type { Whole } from '../../engine/limbs/whole.ts';
import type { Limbs } from '../../engine/limbs/limbs.ts';
import type { EventKind, EventOf, TraceEvent } from '../../engine/trace/events.ts';
import type { Trace } from '../../engine/trace/trace.ts';
import type { Catalogue } from '../../language/catalogue.ts';
import { narrate } from '../../language/narration/narrate.ts';
import { Voice } from '../../language/narration/voice.ts';
import type { Place } from '../../language/place.ts';
import { spansOf, tinted, type Role } from '../../language/spans.ts';
import { numeral, numeralOfLimbs } from '../../engine/limbs/convert.ts';
import { cellKey, freshGlyphs, type Cell, type Glyph } from '../../paper/marks.ts';
import { Pen } from '../../paper/pen.ts';
import { sheetAt, type Sheet } from '../../paper/sheet.ts';
import type { Style } from '../../paper/styles.ts';
import type { MistakeId } from '../mistakes/ids.ts';
import { mistakesInCell } from '../mistakes/wrong-cell.ts';
import type { Blank, Choice, Question, Verdict } from './question.ts';

/** A problem as one learner sees it. */
export interface Desk {
  readonly trace: Trace;
  readonly style: Style;
  readonly words: Catalogue;
}

export type Askers<Kinds extends EventKind> = {
  [Kind in Kinds]: (event: EventOf<Kind>, scene: Scene) => Question[];
};

/** Choices further than this from the work would be off any screen. */
export const REACH = 30;

export function blankAt({ row, column, slot }: Cell, role: Role, span = 1): Blank {
  return { cell: { row, column, slot }, span, role };
}

/** One step that is about to be done by hand, with all that its questions need. */
export class Scene extends Voice {
  readonly sheet: Sheet;
  readonly style: Style;
  readonly say: Catalogue['turn'];

  constructor({ trace, style, words }: Desk, step: number) {
    super(trace, step, style, words);
    this.sheet = sheetAt(trace, step, style, words);
    this.style = style;
    this.say = words.turn;
  }

  eventOf(step: number): TraceEvent | undefined {
    return step > 0 && step <= this.trace.length ? this.trace.eventAt(step - 1) : undefined;
  }

  /** The glyphs that the stage writes at a step. */
  written(step = this.step): Glyph[] {
    const pen = new Pen(this.sheet.grid.whole, step, step);
    this.sheet.layout.draw(pen);
    this.sheet.layout.drawLast?.(pen);
    return freshGlyphs(pen.finish());
  }

  /** The last cell of the number that a step writes in this role. */
  cellOf(role: Role, step = this.step): Cell {
    const { row, column, slot } = this.written(step)
      .filter((glyph) => glyph.role === role)
      .reduce((last, glyph) => (glyph.column > last.column ? glyph : last));
    return { row, column, slot };
  }

  /** A number as it is typed, however long. */
  typed(value: Whole | Limbs): string {
    return typeof value === 'object' ? numeralOfLimbs(value, this.base) : numeral(value, this.base);
  }

  /** The stage's equation for this step, with a question mark for its result. */
  maskedEquation(): string {
    return spansOf(narrate(this.trace, this.step, this.style, this.words).equation)
      .map(({ text, tint }) => (tint === 'result' ? '?' : tint ? tinted(tint, text) : text))
      .join('');
  }

  /** The columns from `left` to `right` that lie within reach of the column `near`. */
  choices(
    [left, right]: readonly [number, number],
    near: number,
    [top, bottom]: readonly [number, number],
    placeOf: (column: number) => Place | undefined,
  ): Choice[] {
    const [first, last] = [Math.max(left, near - REACH), Math.min(right, near + REACH)];
    return Array.from({ length: Math.max(0, last - first + 1) }, (_, index) => {
      const column = last - index;
      const place = placeOf(column);
      const name = place ? this.words.places.phase(place) : this.say.fromRight(right - column + 1);
      return { column, top, bottom, name };
    });
  }

  /** The known mistakes that would put `typed` in a cell that a step writes. */
  mistakesIn(cell: Cell, typed: string, step = this.step): MistakeId[] {
    const glyph = this.written(step).find((each) => cellKey(each) === cellKey(cell));
    return glyph ? mistakesInCell(this.trace, step, glyph, typed) : [];
  }

  wrong(say: string, ...ids: MistakeId[]): Verdict {
    return { kind: 'wrong', say, slip: { step: this.step, ids } };
  }

  looksLike(ids: readonly MistakeId[]): Verdict {
    const explanations = ids.map((id) => this.words.mistakes.explanations[id]);
    const say = explanations.join(this.words.framing.betweenSentences);
    return this.wrong(say || this.say.notYet, ...ids);
  }
}
