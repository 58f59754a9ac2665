// Long and short multiplication: one carried row for each limb of the multiplier, then their sum.

import { limbWidth } from '../../engine/limbs/convert.ts';
import { planRows } from '../../engine/methods/mul-rows/mul-rows.ts';
import type { TopicSpan } from '../../engine/trace/record.ts';
import { Rows, type Layout } from '../layout.ts';
import type { Cell } from '../marks.ts';
import { columnWidthFor, labelWidth, namesFit, SMALL_SIZE } from '../measure.ts';
import { spanOf, type Page } from '../page.ts';
import type { Pen } from '../pen.ts';
import { replayCarried, type CarriedRow } from './carries.ts';
import { addFactors, multiplierLength, rowLabel } from './factors.ts';
import { drawProductPoint, drawZerosAside } from './product-ending.ts';

/** Past this many rows, each row's carries take the place of the last row's. */
const MOST_CARRY_ROWS = 3;
/** Keeps a decimal mark clear of the rings around its neighbours. */
const POINT_ROOM = 0.3;

export function productLayout(page: Page): Layout {
  const { style, working, base, end } = page;
  const [a, b] = working.operands;
  const { habits } = page.trace;
  const short = working.method === 'mul-short';
  const { zerosOfA, zerosOfB, order } = short
    ? { zerosOfA: 0, zerosOfB: 0, order: [0] }
    : planRows(a, b, habits);
  const zeros = [zerosOfA, zerosOfB];
  const aside = zerosOfA + zerosOfB;
  const several = order.length > 1;
  const sideBySide = style.factorsSideBySide && aside === 0;
  const places = page.scaleOf(0) + page.scaleOf(1);
  const lined = !sideBySide && aside === 0 && places === 0;
  const spot = style.productCarry;
  const stacked = spot === 'above' && order.length <= MOST_CARRY_ROWS;

  const rows = new Rows();
  rows.addIf(lined, 'header');
  const aboveCount = spot !== 'above' ? 0 : stacked ? order.length : 1;
  const above = Array.from({ length: aboveCount }, () => rows.add('small')).reverse();
  const factors = addFactors(page, rows, sideBySide, zeros);
  const overRule = rows.addIf(spot === 'rule', 'tiny');
  const firstRule = rows.add('rule');
  const sumAbove = rows.addIf(several && style.sumCarry === 'above', 'small');
  const partials = order.map((j, index) => {
    const row = rows.add('full');
    const carryRow = above.at(stacked ? index : 0) ?? overRule ?? rows.add('tiny');
    return { j, row, carryRow, length: (several ? end.rows[index] : end.arrays.c).length };
  });
  const sumOverRule = rows.addIf(several && style.sumCarry === 'rule', 'tiny');
  const secondRule = rows.addIf(several, 'rule');
  const answerRow = rows.addIf(several, 'full') ?? partials[0].row;
  const sumCarryRow = sumAbove ?? sumOverRule ?? rows.addIf(several, 'tiny');

  const cellOf = (row: number, place: number): Cell => ({ row, column: aside - place });
  const longest = partials.reduce((most, { length }) => Math.max(most, length), 0);
  const length = Math.max(
    longest,
    end.arrays.c.length,
    places + 1,
    a.length + (short ? 0 : b.length - 1),
  );
  const plusColumn = several && habits.placeholders ? aside - longest : 0;
  const lastCarry = partials.reduce((most, row) => Math.max(most, row.length - row.j - 1), 0);
  const carryColumn = spot === 'above' ? factors.cellOf(0, lastCarry).column : 0;
  const left = Math.min(factors.left, aside - length + 1, plusColumn, carryColumn);
  const right = Math.max(factors.right, aside);
  const sumSpan = spanOf(page.work.slice(order.length));

  function drawPartial(pen: Pen, index: number, span: TopicSpan): void {
    const { j, row, carryRow, length: rowLength } = partials[index];
    const finished = several && pen.now > span.last;
    const carriesShown = !finished || stacked || spot === 'under';
    if (!pen.seesRows(row) && !(carriesShown && pen.seesRows(carryRow))) return;
    const multiplier = short ? factors.wholeMultiplier() : [factors.cellOf(1, j)];
    if (several && pen.reaches(span.first)) {
      pen.label({ row, column: left - 1 }, rowLabel(page, j, zeros), 'end');
      pen.read(multiplier);
      const story = { role: 'result', from: multiplier } as const;
      const zero = page.limbText(0, 0, 2);
      const placeholders = habits.placeholders ? j + zerosOfA - aside : 0;
      pen.eachLimb(cellOf(row, aside), placeholders, (cell) =>
        pen.write(cell, zero, { ...story, look: 'faint' }),
      );
      if (b[j] === 0) pen.write(cellOf(row, j + zerosOfA), '0', story);
    }
    const carryInto = (place: number): Cell =>
      spot === 'above'
        ? { row: carryRow, column: factors.cellOf(0, place - j).column }
        : cellOf(carryRow, place);
    replayCarried(pen, page, span, {
      length: rowLength,
      cellOf: (place) => cellOf(row, place),
      carryInto: (place) => (carriesShown ? carryInto(place) : undefined),
      digitsOf: (place) => [factors.cellOf(0, place - j), ...multiplier],
      struck: finished && stacked ? span.last + 1 : undefined,
    });
  }

  function drawSum(pen: Pen, ruleRow: number, carryRow: number): void {
    if (pen.reaches(sumSpan.first)) {
      pen.rule(ruleRow, left, right);
      if (plusColumn < 0)
        pen.write({ row: partials[partials.length - 1].row, column: plusColumn }, '+', {
          given: true,
        });
    }
    const { top, bottom } = pen.window;
    const inView = partials.filter(({ row }) => row >= top && row <= bottom);
    const sum: CarriedRow = {
      length: end.arrays.c.length,
      cellOf: (place) => cellOf(answerRow, place),
      carryInto: (place) => cellOf(carryRow, place),
      digitsOf: (place) =>
        inView
          .filter(
            ({ j, length: reach }) =>
              place < reach && (habits.placeholders || place >= j + zerosOfA),
          )
          .map(({ row }) => cellOf(row, place)),
    };
    replayCarried(pen, page, sumSpan, sum);
  }

  const characters = Math.max(
    limbWidth(base),
    short ? (multiplierLength(page) + 1) * SMALL_SIZE : 0,
  );
  const labels = several
    ? order
        .slice(0, 7)
        .concat(order.slice(-7))
        .map((j) => rowLabel(page, j, zeros))
    : [];
  return {
    rows,
    left,
    right,
    columnWidth:
      columnWidthFor(base, lined && namesFit(right - left + 1, base), characters) +
      (places > 0 ? POINT_ROOM : 0),
    leftMargin: Math.max(0, ...labels.map(labelWidth)),
    onesColumn: lined ? 0 : undefined,
    operandCell: factors.cellOf,
    resultCell: (limb) => cellOf(answerRow, limb),
    draw(pen) {
      factors.draw(pen);
      if (pen.reaches(working.first)) pen.rule(firstRule, left, right);
      order.forEach((_, index) => drawPartial(pen, index, page.work[index]));
      if (secondRule !== undefined && sumCarryRow !== undefined)
        drawSum(pen, secondRule, sumCarryRow);
      drawZerosAside(pen, page, factors, cellOf(answerRow, 0));
    },
    drawLast: (pen) => drawProductPoint(pen, page, factors, cellOf(answerRow, 0)),
  };
}
