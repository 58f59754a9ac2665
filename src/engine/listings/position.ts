// Where in the listings a step of a trace is. Pieces and anchors are the same in every language.

import type { MethodId } from '../methods/ids.ts';
import type { EventKind, TraceEvent } from '../trace/events.ts';
import { spanIndexAt } from '../trace/search.ts';
import { eventOfStep, workingAt, type Trace } from '../trace/trace.ts';

/** Why a step has no line: the programs work on two whole numbers, and take no shortcuts. */
export type Aside = 'set-up' | 'decimals' | 'zeros' | 'groups';

export type Position =
  | { readonly piece: string; readonly anchor: string; readonly aside?: undefined }
  | { readonly piece: string; readonly anchor?: undefined; readonly aside: Aside };

/** The function that is each method. */
const MAIN_PIECE: Record<MethodId, string> = {
  add: 'add',
  'sub-regroup': 'subtract',
  'sub-borrow': 'subtract',
  'mul-rows': 'multiply',
  'mul-deferred': 'multiply',
  'mul-eager': 'multiply',
  'mul-short': 'multiplyShort',
  'div-long': 'divide',
  'div-short': 'divideShort',
  'div-subtract': 'divide',
  factorial: 'factorial',
  'factorial-list': 'factorial',
  'factorial-countdown': 'factorial',
  'factorial-sum': 'factorialSum',
  'factorial-digits': 'factorialDigits',
};

const HELPERS: Partial<Record<EventKind, string>> = {
  cut: 'toLimbs',
  print: 'toText',
  trim: 'trim',
  compare: 'isLess',
  swap: 'difference',
  negate: 'withSign',
};

const ASIDES: Partial<Record<EventKind, Aside>> = {
  align: 'decimals',
  scale: 'decimals',
  'count-places': 'decimals',
  point: 'decimals',
  period: 'decimals',
  'cut-off': 'decimals',
  'set-aside': 'zeros',
  'append-zeros': 'zeros',
  group: 'groups',
};

function workingPiece(trace: Trace, step: number): string {
  const { method, operands } = workingAt(trace, step);
  const inPlace = trace.method === 'factorial' || trace.method === 'factorial-list';
  if (method === 'statement' || inPlace) return MAIN_PIECE[trace.method];
  return method === 'add' && operands.length > 2 ? 'addAll' : MAIN_PIECE[method];
}

function pieceOf(trace: Trace, step: number, { kind }: TraceEvent): string {
  switch (kind) {
    case 'sign':
      return ['add', 'subtract'].includes(trace.problem.operation) ? 'signedSum' : 'solve';
    case 'factor':
    case 'accumulate':
    case 'decrement':
      return MAIN_PIECE[trace.method];
    case 'product':
    case 'column':
    case 'carry':
    case 'unpack': {
      if (workingAt(trace, step).method !== 'mul-rows') return workingPiece(trace, step);
      const { topic } = trace.passages[spanIndexAt(trace.passages, step)];
      return topic.kind === 'row' ? 'multiplyShort' : 'addAll';
    }
    default:
      return HELPERS[kind] ?? workingPiece(trace, step);
  }
}

function anchorOf(trace: Trace, step: number, event: TraceEvent): string {
  switch (event.kind) {
    case 'compare':
      if (event.order === 0) return 'compare-equal';
      return event.at === undefined ? 'compare-lengths' : 'compare-limbs';
    case 'trial':
      return event.fits ? 'trial' : 'trial-fails';
    case 'print':
      return trace.passages.at(-1)?.first === step ? 'print-top' : 'print';
    case 'term':
      return `term-${event.name}`;
    case 'digit-count':
      return event.n < 2 ? 'digit-count-one' : 'digit-count';
    default:
      return event.kind;
  }
}

export function positionAt(trace: Trace, step: number): Position {
  const event = eventOfStep(trace, step);
  if (!event) return { piece: workingPiece(trace, step), aside: 'set-up' };
  const piece = pieceOf(trace, step, event);
  const aside = event.kind === 'bring-down' && event.appended ? 'decimals' : ASIDES[event.kind];
  return aside ? { piece, aside } : { piece, anchor: anchorOf(trace, step, event) };
}

const STEPS_A_SLICE = 2000;

/** The first step after `from` at a line, if there is one. Yields often, so that a page can breathe. */
export function* nextStepAt(
  trace: Trace,
  from: number,
  piece: string,
  anchor: string,
): Generator<void, number | undefined, undefined> {
  for (let step = from + 1; step <= trace.length; step++) {
    // The anchor is the cheaper test, and rules out most steps.
    if (anchorOf(trace, step, trace.eventAt(step - 1)) === anchor) {
      const position = positionAt(trace, step);
      if (position.piece === piece && position.anchor === anchor) return step;
    }
    if ((step - from) % STEPS_A_SLICE === 0) yield;
  }
  return undefined;
}
