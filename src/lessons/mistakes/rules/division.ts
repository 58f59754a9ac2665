import { difference, isZero, multiple, type Limbs } from '../../../engine/limbs/limbs.ts';
import { FINISH } from '../../../engine/methods/common.ts';
import { divideLong } from '../../../engine/methods/div-long/div-long.ts';
import { announce, eachPlace, type Events, type Script } from '../../../engine/trace/script.ts';
import type { State } from '../../../engine/trace/state.ts';
import type { Trace } from '../../../engine/trace/trace.ts';
import type { Mark } from '../../../paper/marks.ts';
import type { Sheet } from '../../../paper/sheet.ts';
import { drawTrace, faultyTrace } from '../drawing.ts';
import { answerInCells, type Attempt, type Drawing, type Exercise } from '../exercise.ts';
import type { PaperMistake } from '../ids.ts';

/** The right working without some zeros of the quotient, whose other digits close up. */
function drawOmitting({ trace }: Exercise, right: Sheet, omitted: readonly number[]): Drawing {
  const { sheet, marks } = drawTrace(trace, right, { ...right.page.style, zeroRows: false });
  const { row } = sheet.layout.resultCell(0);
  const gaps = omitted.map((index) => sheet.layout.resultCell(index).column);
  const closed = marks.flatMap((mark): Mark[] => {
    if (mark.row !== row || !('role' in mark) || mark.role !== 'result') return [mark];
    if (mark.slot !== 'point' && gaps.includes(mark.column)) return [];
    return [{ ...mark, column: mark.column - gaps.filter((gap) => gap <= mark.column).length }];
  });
  return { sheet, marks: closed };
}

function omitting(id: PaperMistake, exercise: Exercise, omitted: readonly number[]): Attempt[] {
  if (omitted.length === 0) return [];
  const { arrays, places } = exercise.end;
  const kept = arrays.c.filter((_, index) => !omitted.includes(index));
  const placesKept = places - omitted.filter((index) => index < places).length;
  const answer = answerInCells(exercise, kept, { places: placesKept });
  return [{ id, answer, draw: (right) => drawOmitting(exercise, right, omitted) }];
}

function omittedZeros(exercise: Exercise): Attempt[] {
  const { arrays, period, cutOff, places } = exercise.end;
  if (period > 0 || cutOff || isZero(arrays.c)) return [];
  const lowestNonZero = arrays.c.findIndex(Boolean);
  const zeros = [...arrays.c.keys()].filter((index) => arrays.c[index] === 0);
  const inner = zeros.filter((index) => index > lowestNonZero && index < arrays.c.length - 1);
  const final = places > 0 ? [] : zeros.filter((index) => index < lowestNonZero);
  return [
    ...omitting('inner-zero-omitted', exercise, inner),
    ...omitting('final-zero-omitted', exercise, final.slice(0, 1)),
    ...omitting('final-zero-omitted', exercise, final),
  ];
}

function digitByDigit(a: Limbs, divisor: number): Script {
  const places = { first: a.length - 1, count: a.length, direction: -1 } as const;
  return eachPlace({ kind: 'divide' }, places, function* (_, at) {
    yield {
      kind: 'divide',
      at,
      carried: 0,
      part: a[at],
      limb: Math.floor(a[at] / divisor),
      left: 0,
    };
  });
}

function* settleFor(guess: number, part: Limbs, divisor: Limbs, base: number): Events {
  const at = 0;
  if (guess === 0) return yield { kind: 'zero', at, part };
  const product = multiple(divisor, guess, base);
  const leading = { leadingPart: part, leadingDivisor: divisor, ignored: 0, capped: false };
  yield { kind: 'estimate', at, guess, ...leading };
  yield { kind: 'check', at, guess, multiple: product, part, fits: true };
  yield { kind: 'subtract', at, part, multiple: product, left: difference(part, product, base) };
}

function* lastDigitTooSmall(state: State, { trace, working, base, end }: Exercise): Script {
  const guess = Number(end.arrays.c[0]) - 1;
  for (const passage of divideLong(state, trace, working)) {
    if (passage.topic.kind !== 'place' || passage.topic.at > 0) {
      yield passage;
      continue;
    }
    yield {
      ...passage,
      *run(live) {
        const [takeOrBringDown] = passage.run(live);
        yield takeOrBringDown;
        yield* settleFor(guess, live.left, working.operands[1], base);
      },
    };
    yield announce(FINISH, { kind: 'remainder', left: state.left });
    return;
  }
}

function attemptOf(id: PaperMistake, exercise: Exercise, trace: Trace): Attempt {
  const { arrays, left } = trace.stateAt(trace.length);
  const answer = answerInCells(exercise, arrays.c, { left: left.length > 0 ? left : [0] });
  return { id, answer, draw: (right) => drawTrace(trace, right) };
}

export function divisionAttempts(exercise: Exercise): Attempt[] {
  const attempts = omittedZeros(exercise);
  if (exercise.trace.decimal) return attempts;
  const [a, b] = exercise.working.operands;
  if (b.length === 1 && a.length > 1) {
    const trace = faultyTrace(exercise, 'div-short', () => digitByDigit(a, b[0]));
    attempts.push(attemptOf('digit-by-digit', exercise, trace));
  }
  if (exercise.end.arrays.c[0] > 0) {
    const trace = faultyTrace(exercise, 'div-long', (state) => lastDigitTooSmall(state, exercise));
    attempts.push(attemptOf('remainder-too-big', exercise, trace));
  }
  return attempts;
}
