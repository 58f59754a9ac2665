import { ProblemError } from '../problem/error.ts';
import { LIMITS } from '../problem/limits.ts';
import { apply } from './apply.ts';
import type { TraceEvent } from './events.ts';
import type { Checkpoint } from './replay.ts';
import type { Passage, Script, Topic, Working } from './script.ts';
import type { Span } from './search.ts';
import { copyState, sizeOf, type State } from './state.ts';

export interface TopicSpan extends Span {
  readonly topic: Topic;
}

/** A working is on show from the step that sets it up, `first`, to `last`. */
export interface WorkingSpan extends Span, Working {}

/** Where things are in a trace. */
export interface Outline {
  readonly passages: readonly TopicSpan[];
  readonly phases: readonly TopicSpan[];
  readonly workings: readonly WorkingSpan[];
}

export interface Recording extends Outline {
  readonly length: number;
  readonly checkpoints: readonly Checkpoint[];
}

type Growing<Type> = { -readonly [Key in keyof Type]: Type[Key] };

const LEAST_EVENTS_A_CHECKPOINT = 256;
const WORK_A_SLICE = 20_000;
const MOST_WORK = 4 * LIMITS.steps;

/** Most events touch one limb, but a step of division handles a whole row. */
function workOf(event: TraceEvent, state: State): number {
  switch (event.kind) {
    case 'column':
      return 1 + event.terms.length;
    case 'row':
      return 1 + event.j;
    case 'trial':
    case 'check':
    case 'subtract':
      return 1 + state.left.length;
    case 'bring-down':
      return 1 + state.left.length + (state.places >> 6);
    default:
      return 1;
  }
}

/** Runs a script once, leaving `state` as it ends. Yields now and then, so that a page can breathe. */
export function* record(
  script: Script,
  opening: Working,
  state: State,
  base: number,
): Generator<void, Recording, undefined> {
  const checkpoints: (Growing<Checkpoint> & { runs: Passage['run'][] })[] = [];
  const passages: TopicSpan[] = [];
  const phases: Growing<TopicSpan>[] = [];
  const workings: Growing<WorkingSpan>[] = [{ ...opening, first: 0, last: 0 }];
  let length = 0;
  let work = 0;
  let nextPause = WORK_A_SLICE;

  for (const passage of script) {
    const first = length + 1;
    let checkpoint = checkpoints.at(-1);
    // Spacing checkpoints by the size of the state keeps their memory in step with the length.
    const spacing = Math.max(LEAST_EVENTS_A_CHECKPOINT, sizeOf(state));
    if (!checkpoint || first - checkpoint.first >= spacing) {
      checkpoint = { first, last: length, state: copyState(state), runs: [] };
      checkpoints.push(checkpoint);
    }
    for (const event of passage.run(state)) {
      apply(state, event, base);
      if (++length > LIMITS.steps) throw tooManySteps();
      work += workOf(event, state);
      if (work < nextPause) continue;
      if (work > MOST_WORK) throw new ProblemError({ reason: 'too-much-work' });
      nextPause = work + WORK_A_SLICE;
      yield;
    }
    if (length < first) continue;

    checkpoint.runs.push(passage.run);
    checkpoint.last = length;
    passages.push({ topic: passage.topic, first, last: length });
    if (passage.opens) workings.push({ ...passage.opens, first, last: length });
    workings[workings.length - 1].last = length;
    const topic = passage.phase ?? passage.topic;
    if (phases.at(-1)?.topic !== topic) phases.push({ topic, first, last: length });
    phases[phases.length - 1].last = length;
  }
  return { length, checkpoints, passages, phases, workings };
}

export function tooManySteps(): ProblemError {
  return new ProblemError({ reason: 'too-many-steps', limit: LIMITS.steps });
}
