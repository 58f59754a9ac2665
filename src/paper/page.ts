import { numeral, paddedNumeral } from '../engine/limbs/convert.ts';
import type { Whole } from '../engine/limbs/whole.ts';
import type { EventKind, EventOf, TraceEvent } from '../engine/trace/events.ts';
import type { TopicSpan, WorkingSpan } from '../engine/trace/record.ts';
import { firstWhere, spanIndexAt, type Span } from '../engine/trace/search.ts';
import type { State } from '../engine/trace/state.ts';
import type { Trace } from '../engine/trace/trace.ts';
import type { Catalogue } from '../language/catalogue.ts';
import type { Pen } from './pen.ts';
import type { Style } from './styles.ts';

export interface Stepped<Kind extends EventKind> {
  readonly step: number;
  readonly event: EventOf<Kind>;
}

/** The places, from `low` to `high`, whose events can leave a mark in view. */
export interface PlaceRange {
  readonly low: number;
  readonly high: number;
  readonly descending?: boolean;
}

const FRAMING_TOPICS = ['prepare', 'compare', 'finish', 'estimate'];
const AROUND_TOPICS = [...FRAMING_TOPICS, 'cut', 'print'];

function placeOf(event: TraceEvent): number {
  if (event.kind === 'borrow') return event.needed;
  if ('from' in event) return event.from;
  return 'at' in event ? (event.at ?? 0) : -Infinity;
}

/** One working of a trace, with all that a layout needs to draw it. */
export class Page {
  readonly trace: Trace;
  readonly working: WorkingSpan;
  readonly style: Style;
  readonly words: Catalogue;
  readonly passages: readonly TopicSpan[];
  /** The passages of the method itself, without the steps that prepare and finish. */
  readonly work: readonly TopicSpan[];
  /** The state when the working is done. */
  readonly end: State;
  readonly #framing = new Map<EventKind, { step: number; event: TraceEvent }>();

  constructor(trace: Trace, working: WorkingSpan, style: Style, words: Catalogue) {
    this.trace = trace;
    this.working = working;
    this.style = style;
    this.words = words;
    const [first, last] = [working.first, working.last].map((step) =>
      spanIndexAt(trace.passages, step),
    );
    this.passages = working.last === 0 ? [] : trace.passages.slice(first, last + 1);
    this.work = this.passages.filter(({ topic }) => !AROUND_TOPICS.includes(topic.kind));
    this.end = trace.stateAt(working.last);
    for (const { topic, first: step } of this.passages) {
      if (!FRAMING_TOPICS.includes(topic.kind)) continue;
      const event = this.eventOf(step);
      this.#framing.set(event.kind, { step, event });
    }
  }

  get base(): number {
    return this.trace.base;
  }

  eventOf(step: number): TraceEvent {
    return this.trace.eventAt(step - 1);
  }

  /** The one step of this kind that prepares or finishes the working, if it has one. */
  find<Kind extends EventKind>(kind: Kind): Stepped<Kind> | undefined {
    return this.#framing.get(kind) as Stepped<Kind> | undefined;
  }

  scaleOf(operand: number): number {
    return this.working.scales?.[operand] ?? 0;
  }

  numeral(value: Whole): string {
    return numeral(value, this.base);
  }

  /** A limb of a number that is `length` limbs long: all but the top one are padded. */
  limbText(limb: Whole, index: number, length: number): string {
    return index < length - 1 ? paddedNumeral(limb, this.base) : numeral(limb, this.base);
  }

  /** The steps of a span that work on some places. Its events must move one way along the number. */
  stepsWithin(span: Span, { low, high, descending }: PlaceRange): Span {
    const place = (step: number): number => placeOf(this.eventOf(step));
    const started = (step: number): boolean =>
      descending ? place(step) <= high : place(step) >= low;
    const over = (step: number): boolean => (descending ? place(step) < low : place(step) > high);
    const first = firstWhere(span.first, span.last, started);
    return { first, last: firstWhere(first, span.last, over) - 1 };
  }

  /** Draws the events of a span that belong to the pen's frame and lie within the places. */
  replay(pen: Pen, span: Span, draw: (event: TraceEvent) => void, places?: PlaceRange): void {
    const past = { first: Math.max(span.first, pen.since), last: Math.min(span.last, pen.now) };
    const { first, last } = places ? this.stepsWithin(past, places) : past;
    for (let step = first; step <= last; step++) {
      pen.step = step;
      draw(this.eventOf(step));
    }
  }
}

/** The steps of several passages in a row. */
export function spanOf(passages: readonly Span[]): Span {
  return { first: passages.at(0)?.first ?? 1, last: passages.at(-1)?.last ?? 0 };
}

/** The places in view where place p stands in column `ones` − p, and two more on each side. */
export function placesInView({ window }: Pen, ones = 0): PlaceRange {
  return { low: ones - window.right - 2, high: ones - window.left + 2 };
}
