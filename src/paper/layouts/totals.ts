// The array multiplications: every product is written whole in column i + j, over a row of totals
// that mirrors the array c.

import type { Whole } from '../../engine/limbs/whole.ts';
import type { EventOf } from '../../engine/trace/events.ts';
import type { Span } from '../../engine/trace/search.ts';
import { Rows, type Layout } from '../layout.ts';
import type { Cell } from '../marks.ts';
import { columnWidthFor, labelWidth, namesFit } from '../measure.ts';
import { placesInView, type Page } from '../page.ts';
import type { Pen } from '../pen.ts';
import { addFactors, rowLabel } from './factors.ts';
import { cellAt } from './stack.ts';

interface Change {
  readonly step: number;
  readonly event: EventOf<'product' | 'carry'>;
}

export function totalsLayout(page: Page): Layout {
  const { working, base, work, words } = page;
  const [a, b] = working.operands;
  const cells = a.length + b.length;
  const deferred = working.method === 'mul-deferred';
  const carryPass = work.at(b.length);

  const rows = new Rows();
  rows.add('header');
  const factors = addFactors(page, rows, false);
  const firstRule = rows.add('rule');
  const productRows = b.map(() => rows.add('full'));
  const [carryRow, secondRule, totalsRow] = [rows.add('tiny'), rows.add('rule'), rows.add('full')];
  const left = Math.min(factors.left, 1 - cells);

  function lastChangeIn(span: Span, place: number, now: number): Change | undefined {
    const past = { first: span.first, last: Math.min(span.last, now) };
    const { first, last } = page.stepsWithin(past, { low: place - 1, high: place });
    for (let step = last; step >= first; step--) {
      const event = page.eventOf(step);
      if (event.kind === 'carry' || (event.kind === 'product' && event.at === place))
        return { step, event };
    }
    return undefined;
  }

  /** A cell is changed by the carry pass, or else by one of the last two rows that reach it. */
  function lastChange(place: number, now: number, rowsBegun: number): Change | undefined {
    const j = Math.min(place, rowsBegun - 1);
    for (const span of [carryPass, work[j], work[j - 1]]) {
      const change = span && lastChangeIn(span, place, now);
      if (change) return change;
    }
    return undefined;
  }

  function productsIn(pen: Pen, place: number, step: number): Cell[] {
    const found: Cell[] = [];
    const lowest = Math.max(0, place - a.length + 1, pen.window.top - productRows[0]);
    const highest = Math.min(place, b.length - 1, pen.window.bottom - productRows[0]);
    for (let j = lowest; j <= highest && work[j].first <= step; j++)
      found.push(cellAt(productRows[j], place));
    return found;
  }

  function drawTotal(pen: Pen, cell: Cell, place: number, change: Change | undefined): void {
    if (!change) {
      if (pen.reaches(working.first))
        pen.write(cell, '0', { role: 'result', look: 'faint', given: true });
      return;
    }
    if (!pen.reaches(change.step)) return;
    const { event } = change;
    const received = event.kind === 'carry' && event.from !== place;
    const value: Whole =
      event.kind === 'product' ? event.total : received ? (event.next ?? 0) : event.keep;
    const from = productsIn(pen, place, change.step);
    if (event.kind === 'carry') from.push(cellAt(carryRow, place));
    pen.write(cell, page.limbText(value, place, page.end.arrays.c.length), {
      role: 'result',
      from,
      quiet: true,
      origin: cell,
    });
  }

  function drawWork(pen: Pen, span: Span): void {
    page.replay(
      pen,
      span,
      (event) => {
        if (event.kind === 'product') {
          const from = [factors.cellOf(0, event.i), factors.cellOf(1, event.j)];
          const story = { role: 'result', from, origin: from[1], arrow: true } as const;
          pen.write(cellAt(productRows[event.j], event.at), page.numeral(event.value), story);
        } else if (event.kind === 'carry' && (deferred || pen.step === pen.now)) {
          // A cell takes many eager carries, so each shows only while it is made.
          const origin = cellAt(totalsRow, event.from);
          const story = { role: 'carry', from: [origin], origin, arrow: true } as const;
          pen.write(cellAt(carryRow, event.from + 1), page.numeral(event.amount), story);
        }
      },
      placesInView(pen),
    );
  }

  const beforeCarries = page.trace.stateAt(work[b.length - 1].last).arrays.c;
  const largest = beforeCarries.reduce(
    (most, total) => (total > most ? total : most),
    (base - 1) ** 2,
  );
  const labels = [
    words.paper.columnTotals,
    ...[Math.min(5, b.length - 1), b.length - 1].map((j) => rowLabel(page, j)),
  ];
  return {
    rows,
    left,
    right: 0,
    columnWidth: columnWidthFor(base, namesFit(1 - left, base), page.numeral(largest).length),
    leftMargin: Math.max(...labels.map(labelWidth)),
    onesColumn: 0,
    operandCell: factors.cellOf,
    resultCell: (limb) => cellAt(totalsRow, limb),
    draw(pen) {
      factors.draw(pen);
      if (pen.reaches(working.first)) {
        pen.rule(firstRule, left, 0);
        pen.rule(secondRule, left, 0);
        const done = pen.now >= work[work.length - 1].last;
        pen.label(
          { row: totalsRow, column: left - 1 },
          done ? words.paper.product : words.paper.columnTotals,
          'end',
        );
      }
      const begun = productRows.filter((_, j) => work[j].first <= pen.now);
      for (const [j, row] of begun.entries()) {
        const current = pen.now <= work[j].last;
        if (!pen.seesRows(row) && !current) continue;
        if (pen.reaches(work[j].first))
          pen.label({ row, column: left - 1 }, rowLabel(page, j), 'end');
        drawWork(pen, work[j]);
      }
      if (carryPass && pen.seesRows(carryRow)) drawWork(pen, carryPass);
      // A pen that wants one step only need not search every column for it.
      if (pen.since > 0 && pen.since <= work[work.length - 1].last) return;
      pen.eachLimb(cellAt(totalsRow, 0), cells, (cell, place) =>
        drawTotal(pen, cell, place, lastChange(place, pen.now, begun.length)),
      );
    },
  };
}
