// A learner's earlier cells have been put right already, so each rule is tried on this step alone,
// with the true carry. Only subtraction's rules run from the start: they go wrong a column later.

import { numeral } from '../../engine/limbs/convert.ts';
import { plus, remainderOf, times, type Whole } from '../../engine/limbs/whole.ts';
import { withoutLeadingZeros } from '../../engine/problem/numeral.ts';
import type { EventOf, TraceEvent } from '../../engine/trace/events.ts';
import type { WorkingSpan } from '../../engine/trace/record.ts';
import { eventOfStep, workingAt, type Trace } from '../../engine/trace/trace.ts';
import type { Glyph } from '../../paper/marks.ts';
import { PAPER_MISTAKES, type PaperMistake } from './ids.ts';
import { carriedFirst, digitUnder } from './rules/multiplication.ts';
import { faultySubtractions } from './rules/subtraction.ts';

const MOST_LIMBS = 100;

interface Spot {
  readonly trace: Trace;
  readonly step: number;
  readonly glyph: Glyph;
  readonly working: WorkingSpan;
}

/** What a rule writes in the cell. `''` leaves it empty. */
type Slip = readonly [PaperMistake, Whole | ''];

function* faultyTotals(
  event: TraceEvent,
  { operands, method }: WorkingSpan,
): Iterable<[PaperMistake, Whole]> {
  if (event.kind === 'column') {
    yield ['carry-dropped', event.terms.reduce((sum, term) => sum + term, 0)];
    if (method !== 'add' || event.at === 0) return;
    const single = operands.filter((limbs) => limbs.length === 1);
    yield ['addend-reused', single.reduce<Whole>((sum, [limb]) => plus(sum, limb), event.total)];
  } else if (event.kind === 'product' && (method === 'mul-rows' || method === 'mul-short')) {
    const { x, y, i, j, value, added } = event;
    yield ['product-carry-dropped', value];
    yield ['carry-added-first', carriedFirst(x, y, added)];
    if (method === 'mul-rows' && j === 0)
      yield ['column-by-column', plus(times(x, digitUnder(operands[1], i)), added)];
  }
}

/** The learner may give a whole total, or just the digit of it that stays. */
function* inTotal(event: TraceEvent, { trace, working }: Spot): Iterable<Slip> {
  const right = 'total' in event ? event.total : 0;
  for (const [id, total] of faultyTotals(event, working)) {
    const digit = remainderOf(total, trace.base);
    if (total !== right) yield [id, total];
    if (digit !== remainderOf(right, trace.base)) yield [id, digit];
  }
}

function* inCarry(event: EventOf<'carry'>, spot: Spot): Iterable<Slip> {
  const { trace, step, glyph, working } = spot;
  if (event.next !== undefined) return;
  const cause = trace.eventAt(step - 2);
  const adding = working.method === 'add';
  if (glyph.role !== 'carry') {
    if (adding)
      yield* [
        ['whole-column-sums', event.total],
        ['left-to-right', event.amount],
      ] as const;
    yield* inTotal(cause, spot);
    return;
  }
  if (adding) yield ['left-to-right', event.keep];
  const isLast = step < trace.length && trace.eventAt(step).kind === 'unpack';
  const dropped = cause.kind === 'product' ? 'product-carry-dropped' : 'carry-dropped';
  yield* nothingWritten(isLast ? 'final-carry-lost' : dropped);
}

function nothingWritten(id: PaperMistake): Slip[] {
  return [
    [id, 0],
    [id, ''],
  ];
}

/** The product's first digit lands where the row's placeholder zero belongs. */
function* inRow({ y }: EventOf<'row'>, { trace, glyph, working }: Spot): Iterable<Slip> {
  if (glyph.look !== 'faint') return;
  const total = times(working.operands[0][0], y);
  yield ['row-not-shifted', total];
  yield ['row-not-shifted', remainderOf(total, trace.base)];
}

function* inDivision(at: number, isZero: boolean, spot: Spot): Iterable<Slip> {
  const { trace, working } = spot;
  const [a, b] = working.operands;
  const digit = a[at + (working.scales?.[0] ?? 0)];
  if (b.length === 1 && digit !== undefined) yield ['digit-by-digit', Math.floor(digit / b[0])];
  if (working.method !== 'div-long') return;
  const { arrays, places } = trace.stateAt(working.last);
  const [index, quotient] = [at + places, arrays.c];
  if (!isZero) return yield ['remainder-too-big', Number(quotient[index]) - 1];
  const next = quotient.slice(0, index).findLast(Boolean);
  if (next === undefined) return yield ['final-zero-omitted', ''];
  if (index < quotient.length - 1)
    yield* [
      ['inner-zero-omitted', next],
      ['inner-zero-omitted', ''],
    ] as const;
}

function* slipsAt(event: TraceEvent, spot: Spot): Iterable<Slip> {
  const { trace, glyph, working } = spot;
  switch (event.kind) {
    case 'column':
    case 'product':
      return yield* inTotal(event, spot);
    case 'carry':
      return yield* inCarry(event, spot);
    case 'unpack':
      return yield* nothingWritten('final-carry-lost');
    case 'row':
      return yield* inRow(event, spot);
    case 'borrow':
      if (
        event.regroups &&
        glyph.slot !== 'prefix' &&
        glyph.text === numeral(event.lender - 1, trace.base)
      )
        yield ['borrow-no-decrement', event.lender];
      return;
    case 'difference':
      for (const { id, digits } of faultySubtractions(working.operands, trace.base))
        if (event.at < digits.length) yield [id, digits[event.at]];
      return;
    case 'estimate':
    case 'correct':
      return yield* inDivision(event.at, false, spot);
    case 'divide':
      return yield* inDivision(event.at, event.limb === 0, spot);
    case 'zero':
      if (glyph.role === 'result') yield* inDivision(event.at, true, spot);
  }
}

/**
 * The rules that would have put `typed` where `glyph`, one of the step's `freshGlyphs`, belongs.
 * `typed` is in the working base, and empty if the learner skipped the cell.
 */
export function mistakesInCell(
  trace: Trace,
  step: number,
  glyph: Glyph,
  typed: string,
): PaperMistake[] {
  const event = eventOfStep(trace, step);
  const working = workingAt(trace, step);
  const plain = (text: string): string => text && withoutLeadingZeros(text.toUpperCase());
  const given = plain(typed.trim());
  if (!event || given === plain(glyph.text)) return [];
  if (working.operands.some((limbs) => limbs.length > MOST_LIMBS)) return [];
  const slips = [...slipsAt(event, { trace, step, glyph, working })].filter(
    ([, value]) => given === (value === '' ? '' : numeral(value, trace.base)),
  );
  return PAPER_MISTAKES.filter((id) => slips.some(([slip]) => slip === id));
}
