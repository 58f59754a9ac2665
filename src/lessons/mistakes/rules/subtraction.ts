// Each rule does one column its own way, and returns the digit that it writes there.

import { trimmedLength, type Limbs } from '../../../engine/limbs/limbs.ts';
import { drawByPen } from '../drawing.ts';
import { answerInCells, type Attempt, type Exercise } from '../exercise.ts';
import type { PaperMistake } from '../ids.ts';
import { drawChanges, type Change } from './borrow-marks.ts';

/** The top row as the pupil alters it. */
class Slate {
  readonly top: number[];
  readonly changes: Change[] = [];
  readonly a: Limbs;
  readonly b: Limbs;
  readonly base: number;

  constructor([a, b]: readonly Limbs[], base: number) {
    this.top = a.slice();
    this.a = a;
    this.b = b;
    this.base = base;
  }

  bottom(at: number): number {
    return this.b[at] ?? 0;
  }

  lend(place: number, value = this.top[place] - 1): void {
    this.changes.push({ kind: 'lend', place, value });
    this.top[place] = value;
  }

  gain(place: number): void {
    this.top[place] += this.base;
    this.changes.push({ kind: 'gain', place, value: this.top[place] });
  }

  nextNonZero(at: number): number {
    return this.top.findIndex((digit, place) => place > at && digit > 0);
  }
}

/** Returns a negative number when the pupil would be stuck. */
type Column = (slate: Slate, at: number) => number;

/** A column that is short gains ten, and `repay` alters the places to its left. */
function borrowing(repay: (slate: Slate, at: number) => void) {
  return (slate: Slate, at: number, bottom = slate.bottom(at)): number => {
    if (slate.top[at] < bottom) {
      if (slate.nextNonZero(at) < 0) return -1;
      repay(slate, at);
      slate.gain(at);
    }
    return slate.top[at] - bottom;
  };
}

const rightly = borrowing((slate, at) => {
  for (let from = slate.nextNonZero(at); from > at; from--) {
    slate.lend(from);
    if (from - 1 > at) slate.gain(from - 1);
  }
});

const isTopZero = ({ a, top }: Slate, at: number): boolean => a[at] === 0 && top[at] === 0;

const RULES = {
  'smaller-from-larger': (slate, at) => Math.abs(slate.top[at] - slate.bottom(at)),
  'stops-borrow-at-zero': borrowing((slate, at) => {
    if (slate.top[at + 1] > 0) slate.lend(at + 1);
  }),
  'borrow-across-zero': borrowing((slate, at) => slate.lend(slate.nextNonZero(at))),
  'borrow-from-zero': borrowing((slate, at) =>
    slate.lend(at + 1, (slate.top[at + 1] || slate.base) - 1),
  ),
  'borrow-no-decrement': borrowing(() => {}),
  'zero-minus-n-is-n': (slate, at) =>
    isTopZero(slate, at) ? slate.bottom(at) : rightly(slate, at),
  'zero-minus-n-is-zero': (slate, at) => (isTopZero(slate, at) ? 0 : rightly(slate, at)),
  'n-minus-zero-is-zero': (slate, at) => (slate.b[at] === 0 ? 0 : rightly(slate, at)),
  'zero-instead-of-borrow': (slate, at) => Math.max(0, slate.top[at] - slate.bottom(at)),
  'always-borrow-left': borrowing((slate) => slate.lend(slate.top.findLastIndex(Boolean))),
  'stutter-subtract': (slate, at) => rightly(slate, at, slate.b[Math.min(at, slate.b.length - 1)]),
} satisfies Partial<Record<PaperMistake, Column>>;

export interface Subtraction {
  readonly id: PaperMistake;
  /** The digits written, lowest first. They stop short where the pupil is stuck. */
  readonly digits: Limbs;
  readonly changes: readonly Change[];
}

export function faultySubtractions(operands: readonly Limbs[], base: number): Subtraction[] {
  return Object.entries<Column>(RULES).map(([id, column]) => {
    const slate = new Slate(operands, base);
    const digits: number[] = [];
    for (const at of slate.a.keys()) {
      const digit = column(slate, at);
      if (digit < 0) break;
      digits.push(digit);
    }
    return { id: id as PaperMistake, digits, changes: slate.changes };
  });
}

export function subtractionAttempts(exercise: Exercise): Attempt[] {
  const { working, base, end } = exercise;
  return faultySubtractions(working.operands, base)
    .filter(({ digits }) => digits.length === working.operands[0].length)
    .map(({ id, digits, changes }) => {
      const cells = digits.slice(0, trimmedLength(digits, end.places + 1));
      return {
        id,
        answer: answerInCells(exercise, cells),
        draw: (sheet) => drawByPen(sheet, cells, (pen) => drawChanges(pen, sheet, changes)),
      };
    });
}
