import { DEFAULT_PLACES } from '../../engine/problem/limits.ts';
import { traceProblem, type Trace } from '../../engine/trace/trace.ts';
import type { Style } from '../../paper/styles.ts';
import { problemOf } from './arithmetic.ts';
import { suits, type Audience } from './audience.ts';
import { stepOf, type Pointer } from './pointer.ts';
import type { Beat, Scene, Script } from './script.ts';

const MOST_PRESSES = 8;

/** A beat as one audience meets it, with its pointers turned into steps. */
export interface Stop {
  readonly section: string;
  readonly beat: Beat;
  readonly scene: Scene;
  readonly trace?: Trace;
  readonly pace: NonNullable<Beat['pace']>;
  /** The stage stands at `from`, and goes to `to`. Once a question is answered it goes to `then`. */
  readonly from: number;
  readonly to: number;
  readonly then: number;
}

function traceOf(scene: Scene, { habits }: Style): Trace | undefined {
  const { problem, method, base, decimal = false } = scene;
  if (problem === undefined) return undefined;
  return traceProblem(problemOf(problem), {
    method,
    base,
    decimal,
    habits,
    places: DEFAULT_PLACES,
  });
}

function sequelOf(beat: Beat): Pointer | undefined {
  if (beat.kind === 'ask') return beat.then ?? (beat.answer === undefined ? 'end' : undefined);
  if (beat.kind === 'turn') return 'end';
  return beat.kind === 'choose' ? beat.then : undefined;
}

function stopOf(section: string, beat: Beat, style: Style, previous?: Stop): Stop {
  const scene = beat.scene ?? previous?.scene ?? {};
  const trace = beat.scene ? traceOf(scene, style) : previous?.trace;
  function seek(pointer: Pointer | undefined, start: number): number {
    if (!pointer) return start;
    if (!trace) throw new Error('It points at a step, but the scene has no problem.');
    return stepOf(trace, pointer, start);
  }
  const from = beat.scene ? 0 : (previous?.then ?? 0);
  const to = seek(beat.to, from);
  const usual = beat.kind !== 'tell' ? 'jump' : to - from <= MOST_PRESSES ? 'press' : 'play';
  const then = seek(sequelOf(beat), to);
  return { section, beat, scene, trace, pace: beat.pace ?? usual, from, to, then };
}

export function stopsOf(script: Script, audience: Audience): Stop[] {
  const stops: Stop[] = [];
  for (const { id, beats } of script.sections) {
    for (const beat of beats.filter(({ only }) => !only || suits(only, audience))) {
      try {
        stops.push(stopOf(id, beat, audience.style, stops.at(-1)));
      } catch (cause) {
        throw new Error(`Beat "${beat.id}": ${(cause as Error).message}`, { cause });
      }
    }
  }
  return stops;
}
