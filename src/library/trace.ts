import type { Answer } from '../engine/answer.ts';
import type { Whole } from '../engine/limbs/whole.ts';
import { ProblemError } from '../engine/problem/error.ts';
import { parseProblem } from '../engine/problem/parse.ts';
import type { TraceEvent } from '../engine/trace/events.ts';
import { traceProblem, type Trace as FullTrace } from '../engine/trace/trace.ts';
import { speaking } from './catalogues.ts';
import { settingsOf, type Options, type Settings } from './options.ts';

export interface TraceState {
  /** The operands and the result, lowest limb first. A cell past 2^53 is a `bigint`. */
  readonly arrays: { readonly a: number[]; readonly b: number[]; readonly c: Whole[] };
}

/** Step 0 is the set-up, and step k is the state after k events. */
export interface Trace extends Iterable<TraceEvent> {
  readonly length: number;
  readonly answer: Answer;
  eventAt(index: number): TraceEvent;
  stateAt(step: number): TraceState;
}

export interface Source {
  readonly full: FullTrace;
  readonly options: Options;
  readonly settings: Settings;
}

// What a trace was made from stays private, so that it is free to change.
const sources = new WeakMap<Trace, Source>();

export function sourceOf(made: Trace): Source {
  const source = sources.get(made);
  if (!source) throw new TypeError('Expected a trace that was made by trace().');
  return source;
}

export function checkStep(made: Trace, step: number): void {
  if (Number.isInteger(step) && step >= 0 && step <= made.length) return;
  throw new ProblemError({ reason: 'bad-step', step: String(step), last: made.length });
}

/** Works a problem limb by limb. */
export function trace(problem: string, options: Options = {}): Trace {
  return speaking(options.lang, () => {
    const settings = settingsOf(options);
    const full = traceProblem(parseProblem(problem, settings.style).problem, settings);
    const made: Trace = {
      length: full.length,
      answer: full.answer,
      eventAt: full.eventAt,
      stateAt(step) {
        const { a, b, c } = full.stateAt(step).arrays;
        return { arrays: { a, b: b.slice(), c } };
      },
      [Symbol.iterator]: full[Symbol.iterator],
    };
    sources.set(made, { full, options: { ...options }, settings });
    return made;
  });
}
