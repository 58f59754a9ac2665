import type { TraceEvent } from '../engine/trace/events.ts';
import { narrate } from '../language/narration/narrate.ts';
import { plainText } from '../language/spans.ts';
import { CATALOGUES, speaking } from './catalogues.ts';
import { checkStep, sourceOf, type Trace } from './trace.ts';

const JSON_VERSION = 1;

/** The event fields that can pass 2^53. They are always strings, so that their type never varies. */
const WIDE_FIELDS = new Set(['value', 'amount', 'added', 'total', 'carry', 'next', 'rest', 'part']);

function checked(trace: Trace, step: number | undefined): void {
  if (step !== undefined) speaking(sourceOf(trace).settings.lang, () => checkStep(trace, step));
}

/** One line for each step, or for one step alone. */
export function* stepLines(trace: Trace, step?: number): Iterable<string> {
  checked(trace, step);
  const { full, settings } = sourceOf(trace);
  const width = String(trace.length).length;
  for (let each = step ?? 0; each <= (step ?? trace.length); each++) {
    const { equation, sentence } = narrate(full, each, settings.style, CATALOGUES[settings.lang]);
    yield plainText(`${String(each).padStart(width)}. ${equation}   ${sentence}`);
  }
}

function eventJson(event: TraceEvent): string {
  return JSON.stringify(event, (field, value: unknown) =>
    WIDE_FIELDS.has(field) && typeof value !== 'object' && value !== undefined
      ? String(value)
      : value,
  );
}

/** The trace as JSON, in pieces. With a step, it ends there, and the arrays are that step's. */
export function* jsonChunks(trace: Trace, step?: number): Iterable<string> {
  checked(trace, step);
  const { full, settings } = sourceOf(trace);
  const last = step ?? trace.length;
  const { a, b, c } = trace.stateAt(last).arrays;
  const head = {
    version: JSON_VERSION,
    method: full.method,
    base: full.base,
    style: settings.style.id,
    answer: trace.answer,
    length: trace.length,
    step: last,
    arrays: { a, b, c: c.map(String) },
  };
  yield `${JSON.stringify(head).slice(0, -1)},"events":[`;
  for (let index = 0; index < last; index++) {
    yield `${index > 0 ? ',' : ''}\n${eventJson(trace.eventAt(index))}`;
  }
  yield '\n]}\n';
}
