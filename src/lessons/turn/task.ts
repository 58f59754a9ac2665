import { withoutLeadingZeros } from '../../engine/problem/numeral.ts';
import type { EventKind, EventOf } from '../../engine/trace/events.ts';
import { narrate } from '../../language/narration/narrate.ts';
import { tinted } from '../../language/spans.ts';

import type { Position, Question, Reply, Verdict } from './question.ts';
import { carried } from './questions/carried.ts';
import { differences } from './questions/differences.ts';
import { playOut } from './questions/guesses.ts';
import { quotients } from './questions/quotients.ts';
import { Scene, type Askers, type Desk } from './scene.ts';
import { LONGEST_ANSWER } from './typing.ts';

/** The steps of any other kind have nothing to ask. */
const ASKERS: Partial<Askers<EventKind>> = { ...carried, ...differences, ...quotients };

/** Where to look, what to ask, and the step itself. */
export const HINTS = 3;

/** The question that a position asks. */
export interface Task {
  readonly scene: Scene;
  readonly position: Position;
  readonly question: Question;
  /** All the questions of its step. */
  readonly questions: readonly Question[];
}

function ask<Kind extends EventKind>(kind: Kind, event: EventOf<Kind>, scene: Scene): Question[] {
  return ASKERS[kind]?.(event, scene) ?? [];
}

/** Nothing, if the next step is one to watch or there is none. */
export function taskAt(desk: Desk, position: Position): Task | undefined {
  const { step, part, guess } = position;
  if (step >= desk.trace.length) return undefined;
  const scene = new Scene(desk, step + 1);
  const event = desk.trace.eventAt(step);
  const questions =
    guess !== undefined &&
    (event.kind === 'estimate' || event.kind === 'correct' || event.kind === 'zero')
      ? playOut(event, guess, scene)
      : ask(event.kind, event, scene);
  const question = questions.slice(part).at(0);
  if (!question || String(question.answer).length > LONGEST_ANSWER) return undefined;
  return { scene, position, question, questions };
}

/** The question's equation with its answer filled in, if it has one. */
function solved({ ask, answer, blank }: Question): string | undefined {
  if (typeof answer !== 'string' || !ask.includes(' = ')) return undefined;
  return ask.replace('?', tinted(blank?.role ?? 'result', answer));
}

export function judge(task: Task, given: Reply): Verdict {
  const { scene, position, question, questions } = task;
  const reply = typeof given === 'string' ? withoutLeadingZeros(given) : given;
  const special = question.respond?.(reply);
  if (special) return special;
  if (reply !== question.answer) {
    const { blank } = question;
    return scene.looksLike(
      blank && typeof reply === 'string' ? scene.mistakesIn(blank.cell, reply) : [],
    );
  }
  const part = position.part + 1;
  const to = part < questions.length ? { ...position, part } : { step: scene.step, part: 0 };
  const equation = solved(question);
  return { kind: 'right', say: equation ? scene.say.yesBecause(equation) : scene.say.yes, to };
}

function revealed({ answer, choices, blank, listed }: Question, { say }: Scene): string {
  if (typeof answer === 'string') return say.hints.write(tinted(blank?.role ?? 'result', answer));
  if (typeof answer === 'boolean') return answer ? say.hints.fits : say.hints.doesNotFit;
  const name = choices?.find(({ column }) => column === answer)?.name ?? '';
  return listed ? say.hints.choose(name) : say.hints.pick(name);
}

/** `level` is from 1 to `HINTS`. */
export function hintOf({ scene, question }: Task, level: number): string {
  const { trace, style, words, say } = scene;
  if (level === 1) return say.hints.look;
  if (level === 2) return say.hints.ask(question.ask);
  const step = question.toldAt ?? scene.step;
  // The sentence of the last step goes on to give the whole answer.
  const told = step > 0 && step < trace.length;

  return [told && narrate(trace, step, style, words).sentence, revealed(question, scene)]
    .filter(Boolean)
    .join(words.framing.betweenSentences);
}
