import { answerOf, type Answer } from '../../engine/answer.ts';
import { decimalOf, limbsOf, paddedNumeral } from '../../engine/limbs/convert.ts';
import type { Limbs } from '../../engine/limbs/limbs.ts';
import type { Whole } from '../../engine/limbs/whole.ts';
import { isSchoolMethod } from '../../engine/methods/ids.ts';
import { usesDecimals } from '../../engine/plan/choose-method.ts';
import type { TraceSettings } from '../../engine/plan/plan.ts';
import { withoutLeadingZeros } from '../../engine/problem/numeral.ts';
import { isArithmetic, type Problem } from '../../engine/problem/problem.ts';
import type { WorkingSpan } from '../../engine/trace/record.ts';
import type { State } from '../../engine/trace/state.ts';
import { traceProblem, type Trace } from '../../engine/trace/trace.ts';
import type { Mark } from '../../paper/marks.ts';
import type { Sheet } from '../../paper/sheet.ts';
import type { PaperMistake } from './ids.ts';

/** Nobody works longer numbers by hand, and trying every rule on them would be slow. */
const MOST_DIGITS = 100;

/** A problem worked rightly by a school method. The rules go wrong on its last working. */
export interface Exercise {
  readonly trace: Trace;
  readonly working: WorkingSpan;
  readonly base: number;
  readonly end: State;
}

export interface Drawing {
  readonly sheet: Sheet;
  readonly marks: readonly Mark[];
}

/** What comes of making one mistake throughout a problem. */
export interface Attempt {
  readonly id: PaperMistake;
  /** Zeros in front are kept as they were written: `000`. */
  readonly answer: Answer;
  /** Draws the finished working, given the sheet of the right one. */
  draw(right: Sheet): Drawing;
}

function exerciseOfTrace(trace: Trace): Exercise {
  const working = trace.workings[trace.workings.length - 1];
  return { trace, working, base: trace.base, end: trace.stateAt(trace.length) };
}

/** Nothing, if the problem is not one for pencil and paper. */
export function exerciseOf(problem: Problem, settings: TraceSettings): Exercise | undefined {
  if (!isArithmetic(problem)) return undefined;
  const decimal = usesDecimals(problem, settings.decimal);
  const base = decimal ? 10 : (settings.base ?? problem.prefixBase ?? 10);
  const tooLong = problem.operands.some(
    ({ digits, scale }) =>
      Math.max(digits.length, scale) > MOST_DIGITS || limbsOf(digits, base).length > MOST_DIGITS,
  );
  if (tooLong) return undefined;
  const method = settings.method && isSchoolMethod(settings.method) ? settings.method : undefined;
  const places = Math.min(settings.places, MOST_DIGITS);
  return exerciseOfTrace(traceProblem(problem, { ...settings, method, base, places }));
}

function signed(negative: boolean, text: string): string {
  return negative && /[1-9]/.test(text) ? `-${text}` : text;
}

function inDecimal(cells: readonly Whole[], base: number): string {
  const written = cells.map((cell) => paddedNumeral(cell, base)).reverse();
  if (base === 10) return written.join('');
  if (base > 36) return withoutLeadingZeros(written.join(''));
  return decimalOf(Array.from(written.join(''), (digit) => parseInt(digit, base)).reverse(), base);
}

/** Reads off a row of cells, lowest first. A cell may hold more than one digit. */
export function answerInCells(
  { base, end, trace }: Exercise,
  cells: readonly Whole[],
  { places = end.places, left = end.left }: { places?: number; left?: Limbs } = {},
): Answer {
  const fraction = inDecimal(cells.slice(0, places), 10).padStart(places, '0');
  const whole = inDecimal(cells.slice(places), base) || '0';
  const value = signed(end.negative, places > 0 ? `${whole}.${fraction}` : whole);
  if (trace.answer.remainder === undefined) return answerOf(value);
  const owes = isArithmetic(trace.problem) && trace.problem.operands[0].negative;
  return answerOf(value, signed(owes, decimalOf(left, base)));
}
