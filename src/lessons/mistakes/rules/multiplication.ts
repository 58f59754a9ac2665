// Long multiplication with one habit changed. The steps are recorded like any method's, so that the
// ordinary layout can draw them.

import type { Limbs } from '../../../engine/limbs/limbs.ts';
import { plus, remainderOf, times, type Whole } from '../../../engine/limbs/whole.ts';
import { addColumns } from '../../../engine/methods/add/add.ts';
import { carryOut, FINISH, PREPARE, trim, unpackCarry } from '../../../engine/methods/common.ts';
import { planRows, type RowPlan } from '../../../engine/methods/mul-rows/mul-rows.ts';
import { announce, type Events, type Script } from '../../../engine/trace/script.ts';
import type { State } from '../../../engine/trace/state.ts';
import type { Mark } from '../../../paper/marks.ts';
import { drawTrace, faultyTrace } from '../drawing.ts';
import { answerInCells, type Attempt, type Drawing, type Exercise } from '../exercise.ts';
import type { PaperMistake } from '../ids.ts';

interface Habit {
  readonly id: PaperMistake;
  readonly carryFirst?: boolean;
  readonly dropsCarries?: boolean;
  readonly dropsLastCarry?: boolean;
  readonly unshifted?: boolean;
  readonly withinColumns?: boolean;
}

const HABITS: readonly Habit[] = [
  { id: 'product-carry-dropped', dropsCarries: true },
  { id: 'carry-added-first', carryFirst: true },
  { id: 'row-not-shifted', unshifted: true },
  { id: 'column-by-column', withinColumns: true },
  { id: 'final-carry-lost', dropsLastCarry: true },
];

const ONE_ROW: RowPlan = { zerosOfA: 0, zerosOfB: 0, order: [0] };

/** The multiplier's digit under place i, or its leftmost digit past its end. */
export function digitUnder(b: Limbs, i: number): number {
  return b[Math.min(i, b.length - 1)];
}

export function carriedFirst(x: number, y: number, carry: Whole): Whole {
  const total = (BigInt(x) + BigInt(carry)) * BigInt(y);
  return total <= Number.MAX_SAFE_INTEGER ? Number(total) : total;
}

function* row(state: State, base: number, habit: Habit, plan: RowPlan, j: number): Events {
  const { a, b } = state.arrays;
  const inRow = plan.order.length > 1;
  if (inRow) yield { kind: 'row', j, y: b[j] };
  if (inRow && b[j] === 0) return;
  for (let i = plan.zerosOfA; i < a.length; i++) {
    const [x, y, at] = [a[i], habit.withinColumns ? digitUnder(b, i) : b[j], i + j];
    const [value, added] = [times(x, y), state.carry];
    const whole = habit.carryFirst ? carriedFirst(x, y, added) : plus(value, added);
    const total = habit.dropsCarries && i < a.length - 1 ? remainderOf(whole, base) : whole;
    yield { kind: 'product', i, j, at, value, x, y, added, total, inRow };
    if (total >= base) yield carryOut(at, total, base, inRow);
  }
  if (!habit.dropsLastCarry) yield* unpackCarry(state, a.length + j, base, inRow);
}

function* multiply(state: State, exercise: Exercise, habit: Habit, plan: RowPlan): Script {
  const { trace, base, working } = exercise;
  const { zerosOfA, zerosOfB, order } = plan;
  const aside = zerosOfA + zerosOfB;
  if (aside > 0) yield announce(PREPARE, { kind: 'set-aside', zerosOfA, zerosOfB });
  for (const j of order) {
    const y = working.operands[1][j];
    yield { topic: { kind: 'row', j, y }, run: (live) => row(live, base, habit, plan, j) };
  }
  if (order.length > 1) {
    const addends = state.rows.map((limbs, index) => ({
      limbs: limbs.slice(habit.unshifted ? order[index] - zerosOfB : 0),
      lowest: aside,
    }));
    yield* addColumns(addends, trace, aside);
  }
  if (aside > 0) yield announce(FINISH, { kind: 'append-zeros', count: aside });
  if (!habit.dropsLastCarry) yield* trim(state);
  const [placesOfA, placesOfB] = working.scales ?? [0, 0];
  if (placesOfA + placesOfB > 0)
    yield announce(FINISH, { kind: 'count-places', placesOfA, placesOfB });
}

/** The layout shifts every row into its place, so each is slid back under the first. */
function slideRowsBack({ sheet, marks }: Drawing, { order, zerosOfB }: RowPlan): Drawing {
  const { work, style } = sheet.page;
  const slid = marks.flatMap((mark): Mark[] => {
    const index = work.findIndex(({ first, last }) => mark.step >= first && mark.step <= last);
    if (mark.kind !== 'glyph' || order[index] === undefined) return [mark];
    if (mark.look === 'faint') return [];
    const overFactor = mark.role === 'carry' && style.productCarry === 'above';
    return [overFactor ? mark : { ...mark, column: mark.column + order[index] - zerosOfB }];
  });
  return { sheet, marks: slid };
}

export function multiplicationAttempts(exercise: Exercise): Attempt[] {
  const [a, b] = exercise.working.operands;
  const rows = planRows(a, b, exercise.trace.habits);
  const several = rows.order.length > 1;
  return HABITS.flatMap((habit): Attempt[] => {
    if (habit.withinColumns && (b.length === 1 || b.length > a.length)) return [];
    if (several ? habit.dropsLastCarry : habit.unshifted) return [];
    const [plan, method] = habit.withinColumns
      ? ([ONE_ROW, 'mul-short'] as const)
      : ([rows, 'mul-rows'] as const);
    const trace = faultyTrace(exercise, method, (state) => multiply(state, exercise, habit, plan));
    return [
      {
        id: habit.id,
        answer: answerInCells(exercise, trace.stateAt(trace.length).arrays.c),
        draw: (right) =>
          habit.unshifted ? slideRowsBack(drawTrace(trace, right), plan) : drawTrace(trace, right),
      },
    ];
  });
}
