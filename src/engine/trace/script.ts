import type { Limbs } from '../limbs/limbs.ts';
import type { ArithmeticMethod } from '../methods/ids.ts';
import type { TraceEvent } from './events.ts';
import type { State } from './state.ts';

export type Events = Generator<TraceEvent, void, undefined>;

/** What a stretch of steps is about. */
export type Topic =
  | { kind: 'cut' | 'prepare' | 'compare' | 'add' | 'subtract' | 'multiply' | 'divide' }
  | { kind: 'carry' | 'finish' | 'print' | 'estimate' }
  | { kind: 'place'; at: number }
  | { kind: 'row'; j: number; y: number }
  | { kind: 'factor'; k: number };

/** One calculation that fills a sheet of paper. A factorial has one for each factor. */
export interface Working {
  /** A `statement` only writes the problem out. */
  readonly method: ArithmeticMethod | 'statement';
  readonly operands: readonly Limbs[];
  /** For each operand, how many places are written after its decimal mark. */
  readonly scales?: readonly number[];
  /** For each operand, whether it still has its minus. */
  readonly negatives?: readonly boolean[];
}

/**
 * A few events that can be run again. `run` reads the state, which is updated after each event it
 * yields, and changes nothing itself; so a checkpoint of the state is all that a replay needs.
 */
export interface Passage {
  readonly topic: Topic;
  readonly run: (state: State) => Events;
  /** The first event of this passage sets this working up. */
  readonly opens?: Working;
  /** Passages that share one `phase` object are one phase of the timeline. */
  readonly phase?: Topic;
}

/** A method's passages. Each has been run by the time the next is asked for. */
export type Script = Generator<Passage, void, undefined>;

/** A passage of one event that is known already. */
export function announce(topic: Topic, event: TraceEvent, opens?: Working): Passage {
  return {
    topic,
    opens,
    *run() {
      yield event;
    },
  };
}

export function* inPhase(phase: Topic, script: Iterable<Passage>): Script {
  for (const passage of script) yield { ...passage, phase };
}

const MOST_NAMED_PLACES = 12;

/** Runs `column` at each place: a passage each for a short number, and one in all for a long one. */
export function* eachPlace(
  topic: Topic,
  places: { first: number; count: number; direction?: 1 | -1 },
  column: (state: State, at: number) => Events,
): Script {
  const { first, count, direction = 1 } = places;
  if (count > MOST_NAMED_PLACES) {
    yield {
      topic,
      *run(state) {
        for (let done = 0; done < count; done++) yield* column(state, first + done * direction);
      },
    };
    return;
  }
  for (let done = 0; done < count; done++) {
    const at = first + done * direction;
    yield { topic: { kind: 'place', at }, run: (state) => column(state, at) };
  }
}
