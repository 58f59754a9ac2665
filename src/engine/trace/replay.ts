import { apply } from './apply.ts';
import type { TraceEvent } from './events.ts';
import type { Passage } from './script.ts';
import { spanIndexAt, type Span } from './search.ts';
import { copyState, type State } from './state.ts';

/** Some passages and the state before them. */
export interface Checkpoint extends Span {
  readonly state: State;
  readonly runs: readonly Passage['run'][];
}

const MOST_CACHED_EVENTS = 200_000;

/** Seeks in a trace. Events are not stored: they are made again from the nearest checkpoint. */
export class Replay {
  readonly #checkpoints: readonly Checkpoint[];
  readonly #base: number;
  readonly #cache = new Map<Checkpoint, TraceEvent[]>();
  #cachedEvents = 0;
  #latest: Checkpoint;

  constructor(checkpoints: readonly Checkpoint[], base: number) {
    this.#checkpoints = checkpoints;
    this.#base = base;
    this.#latest = checkpoints[0];
  }

  /** The event that leads to a step, from 1 on. */
  eventOfStep(step: number): TraceEvent {
    const checkpoint = this.#checkpointOf(step);
    return this.#eventsOf(checkpoint)[step - checkpoint.first];
  }

  stateAt(step: number): State {
    const checkpoint = this.#checkpointOf(step);
    const events = this.#eventsOf(checkpoint);
    const state = copyState(checkpoint.state);
    for (let index = 0; index <= step - checkpoint.first; index++) {
      apply(state, events[index], this.#base);
    }
    return state;
  }

  *events(): Generator<TraceEvent, void, undefined> {
    for (const checkpoint of this.#checkpoints) yield* this.#rerun(checkpoint);
  }

  #checkpointOf(step: number): Checkpoint {
    if (step < this.#latest.first || step > this.#latest.last) {
      this.#latest = this.#checkpoints[spanIndexAt(this.#checkpoints, step)];
    }
    return this.#latest;
  }

  #rerun(checkpoint: Checkpoint): TraceEvent[] {
    const state = copyState(checkpoint.state);
    const events: TraceEvent[] = [];
    for (const run of checkpoint.runs) {
      for (const event of run(state)) {
        apply(state, event, this.#base);
        events.push(event);
      }
    }
    return events;
  }

  #eventsOf(checkpoint: Checkpoint): TraceEvent[] {
    const cached = this.#cache.get(checkpoint);
    if (cached) return cached;
    // Two always stay, however long, because one frame may read on both sides of a checkpoint.
    for (const [oldest, events] of this.#cache) {
      if (this.#cachedEvents <= MOST_CACHED_EVENTS || this.#cache.size < 2) break;
      this.#cache.delete(oldest);
      this.#cachedEvents -= events.length;
    }
    const events = this.#rerun(checkpoint);
    this.#cache.set(checkpoint, events);
    this.#cachedEvents += events.length;
    return events;
  }
}
