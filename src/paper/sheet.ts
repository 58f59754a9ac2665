import { limbWidth } from '../engine/limbs/convert.ts';
import type { Working } from '../engine/trace/script.ts';
import { workingAt, type Trace } from '../engine/trace/trace.ts';
import type { Catalogue } from '../language/catalogue.ts';
import { placeValueText } from '../language/numbers.ts';
import { hasName, powerText } from '../language/place.ts';
import { footerAt, footerWidths } from './footer.ts';
import { Grid } from './grid.ts';
import type { Layout } from './layout.ts';
import { differenceLayout } from './layouts/difference.ts';
import { longDivisionLayout } from './layouts/long-division.ts';
import { productLayout } from './layouts/product.ts';
import { repeatedSubtractionLayout } from './layouts/repeated-subtraction.ts';
import { shortDivisionLayout } from './layouts/short-division.ts';
import { statementLayout, stirlingLayout } from './layouts/statement.ts';
import { sumLayout } from './layouts/sum.ts';
import { totalsLayout } from './layouts/totals.ts';
import { freshGlyphs, type Cell, type Frame, type Window } from './marks.ts';
import { namesFit } from './measure.ts';
import { Page } from './page.ts';
import { Pen } from './pen.ts';
import type { Style } from './styles.ts';

const LAYOUTS: Record<Working['method'], (page: Page) => Layout> = {
  add: sumLayout,
  'sub-regroup': differenceLayout,
  'sub-borrow': differenceLayout,
  'mul-rows': productLayout,
  'mul-short': productLayout,
  'mul-deferred': totalsLayout,
  'mul-eager': totalsLayout,
  'div-long': longDivisionLayout,
  'div-short': shortDivisionLayout,
  'div-subtract': repeatedSubtractionLayout,
  statement: (page) =>
    page.trace.method === 'factorial-digits' ? stirlingLayout(page) : statementLayout(page),
};

/** One working, laid out. Any of its frames can be drawn, at a cost set by the window's size. */
export class Sheet {
  readonly page: Page;
  readonly layout: Layout;
  readonly grid: Grid;
  readonly #footerRow: number | undefined;

  constructor(page: Page) {
    this.page = page;
    this.layout = LAYOUTS[page.working.method](page);
    const footers = footerWidths(page);
    this.#footerRow = this.layout.rows.addIf(footers.length > 0, 'note');
    this.grid = new Grid(this.layout, Math.max(0, ...footers), limbWidth(page.base));
  }

  frame(step: number, window: Window = this.grid.whole): Frame {
    const pen = new Pen(window, step);
    this.#drawHeaders(pen);
    this.#draw(pen);
    return pen.finish();
  }

  /** The cell where a step's work happens, wherever the window is. */
  focus(step: number): Cell {
    const { layout, page } = this;
    const event = step > page.working.first ? page.eventOf(step) : undefined;
    const starts = page.working.method.startsWith('div') ? page.working.operands[0].length - 1 : 0;
    if (!event) return layout.operandCell(0, starts);
    const own = layout.focus?.(step);
    if (own) return own;
    if (event.kind === 'trim') return layout.resultCell(event.length);
    if (event.kind === 'cut') return layout.operandCell(event.operand, event.at);
    const pen = new Pen(this.grid.whole, step, step);
    this.#draw(pen);
    const frame = pen.finish();
    const fresh = freshGlyphs(frame);
    // A row of division is followed at its highest limb, where the guessing happens.
    const glyph =
      fresh.length > 2 ? fresh.findLast(({ row }) => row === fresh[0].row) : fresh.at(0);
    return glyph ?? frame.sources.at(0) ?? frame.marks.at(0) ?? layout.resultCell(0);
  }

  #draw(pen: Pen): void {
    const { layout, page } = this;
    layout.draw(pen);
    const trim = page.find('trim');
    if (trim && pen.reaches(trim.step)) {
      const { length, count } = trim.event;
      // The zeros are seen crossed out, unless nothing follows that would show the clean answer.
      const lingers = pen.now === trim.step && trim.step < page.trace.length;
      pen.eachLimb(layout.resultCell(length), count, (cell) =>
        lingers ? pen.strike(cell) : pen.erase(cell),
      );
    }
    layout.drawLast?.(pen);
    if (pen.reaches(pen.now) && pen.now > 0) this.#drawReading(pen);
    const footer = footerAt(page, pen.now);
    if (footer && this.#footerRow !== undefined && pen.reaches(footer.step)) {
      const cell = { row: this.#footerRow, column: this.grid.middleColumn };
      const look = footer.final
        ? ({ size: 'conclusion', role: 'result' } as const)
        : ({ size: 'label' } as const);
      pen.add({ kind: 'note', ...cell, text: footer.text, anchor: 'middle', ...look });
    }
  }

  #drawReading(pen: Pen): void {
    const { layout, page } = this;
    const event = page.eventOf(pen.now);
    if (event.kind === 'print') pen.read([layout.resultCell(event.at)]);
    if (event.kind !== 'compare' || event.order === 0) return;
    const tops = page.working.operands.map((limbs) => event.at ?? limbs.length - 1);
    pen.read(tops.map((limb, operand) => layout.operandCell(operand, limb)));
  }

  #drawHeaders(pen: Pen): void {
    const { onesColumn, left, right } = this.layout;
    const { base, words, working, end, style } = this.page;
    if (onesColumn === undefined || !pen.reaches(working.first)) return;
    const named = namesFit(right - left + 1, base);
    const trimmed = this.page.find('trim')?.event.count ?? 0;
    const used = Math.max(
      end.arrays.c.length + trimmed,
      ...working.operands.map((limbs) => limbs.length),
    );
    pen.eachLimb({ row: 0, column: right }, used, (cell) => {
      const place = { power: onesColumn - cell.column, base };
      const text = named && hasName(place) ? words.places.heading(place) : powerText(place);
      const brief = named ? placeValueText(place, style) : undefined;
      pen.add({ kind: 'note', ...cell, text, brief, anchor: 'middle', size: 'header' });
    });
  }
}

const latest = new WeakMap<Trace, Sheet>();

/** The sheet that is on show at a step. It is laid out again only when the step leaves it. */
export function sheetAt(trace: Trace, step: number, style: Style, words: Catalogue): Sheet {
  const working = workingAt(trace, step);
  const known = latest.get(trace);
  if (known?.page.working === working && known.page.style === style && known.page.words === words)
    return known;
  const sheet = new Sheet(new Page(trace, working, style, words));
  latest.set(trace, sheet);
  return sheet;
}
