import { hasDecimals } from '../../engine/problem/problem.ts';
import type { EventKind, EventOf } from '../../engine/trace/events.ts';
import type { Topic } from '../../engine/trace/script.ts';
import { eventOfStep, workingAt, type Trace } from '../../engine/trace/trace.ts';
import type { Catalogue } from '../catalogue.ts';
import type { Notation } from '../notation.ts';
import { answerText, limbInPlace, problemText } from '../numbers.ts';
import { differences } from './differences.ts';
import { framing } from './framing.ts';
import { quotients } from './quotients.ts';
import { sumsAndProducts } from './sums-and-products.ts';
import { Voice, type Tellers, type Telling } from './voice.ts';

/** Both strings carry tints: read them with `spansOf` or `plainText`. */
export interface Narration {
  readonly equation: string;
  readonly sentence: string;
}

const TELLERS: Tellers<EventKind> = {
  ...sumsAndProducts,
  ...differences,
  ...quotients,
  ...framing,
};

/** These equations quote the problem as it was typed, which is in decimal. */
const IN_DECIMAL: readonly EventKind[] = ['sign', 'negate'];

function tell<Kind extends EventKind>(kind: Kind, event: EventOf<Kind>, voice: Voice): Telling {
  return TELLERS[kind](event, voice);
}

function opening({ trace, notation, words }: Voice): Telling {
  const decimalProduct = trace.problem.operation === 'multiply' && hasDecimals(trace.problem);
  const sentence = decimalProduct
    ? words.framing.openingWithDecimals(notation.decimalMark)
    : words.framing.opening[trace.method];
  return [`${problemText(trace.problem, notation)} = ?`, sentence];
}

export function narrate(
  trace: Trace,
  step: number,
  notation: Notation,
  words: Catalogue,
): Narration {
  const voice = new Voice(trace, step, notation, words);
  const event = eventOfStep(trace, step);
  const [equation, ...sentences] = event ? tell(event.kind, event, voice) : opening(voice);
  if (step === trace.length) {
    const closing = voice.foreignBase ? words.framing.answerInDecimalIs : words.framing.answerIs;
    sentences.push(closing(answerText(trace.answer, notation, 21)));
  }
  const inBase = voice.foreignBase && event && !IN_DECIMAL.includes(event.kind);
  return {
    equation: inBase ? `${equation}  ${words.framing.inBase(trace.base)}` : equation,
    sentence: sentences.filter(Boolean).join(words.framing.betweenSentences),
  };
}

/** The name of the phase that begins at step `first`. */
export function phaseName(trace: Trace, topic: Topic, first: number, words: Catalogue): string {
  const { base } = trace;
  if (topic.kind === 'factor') return `× ${topic.k}`;
  if (topic.kind === 'row') return `× ${limbInPlace(topic.y, topic.j, base)}`;
  if (topic.kind !== 'place') return words.stage.phases[topic.kind];
  const { method, scales = [] } = workingAt(trace, first);
  const scale = method.startsWith('div') ? 0 : Math.max(0, ...scales);
  return words.places.phase({ power: topic.at - scale, base });
}
