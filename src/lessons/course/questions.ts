import type { Answer } from '../../engine/answer.ts';
import { ProblemError } from '../../engine/problem/error.ts';
import { DEFAULT_PLACES } from '../../engine/problem/limits.ts';
import type { Trace } from '../../engine/trace/trace.ts';
import type { Catalogue } from '../../language/catalogue.ts';
import type { Style } from '../../paper/styles.ts';
import { checkAnswer } from '../mistakes/diagnose.ts';
import { readAnswer } from '../mistakes/read-answer.ts';
import { sameAnswer, writtenOf } from '../mistakes/written.ts';
import { evaluate, withValues } from './arithmetic.ts';
import type { Ask, Beat, Script } from './script.ts';

export interface Question {
  readonly beat: Ask;
  readonly trace?: Trace;
  readonly values?: Script['values'];
}

/** A wrong answer gets a passage of the lesson, or else the explanation of a known mistake. */
export type Response =
  | { readonly kind: 'right' }
  | { readonly kind: 'passage'; readonly id: string }
  | { readonly kind: 'mistake' | 'unreadable'; readonly text: string };

export function answerTo({ beat, trace, values }: Question): Answer {
  if (beat.answer !== undefined) return evaluate(withValues(beat.answer, values));
  if (trace) return trace.answer;
  throw new Error(`Beat "${beat.id}" needs an answer or a problem.`);
}

function judge(question: Question, typed: string, style: Style, words: Catalogue): Response {
  const { beat, trace, values } = question;
  const given = readAnswer(typed, style);
  const is = (answer: Answer): boolean => sameAnswer(given, writtenOf(answer));
  if (is(answerTo(question))) return { kind: 'right' };
  for (const [name, wrong] of Object.entries(beat.traps ?? {})) {
    if (is(evaluate(withValues(wrong, values))))
      return { kind: 'passage', id: `${beat.id}/${name}` };
  }
  if (beat.answer === undefined && trace) {
    const { problem, answer, base, decimal } = trace;
    const settings = { base, decimal, places: DEFAULT_PLACES, style, words };
    const { correct, matches } = checkAnswer(problem, answer, typed, settings);
    if (correct) return { kind: 'right' };
    if (matches.length > 0) return { kind: 'mistake', text: matches[0].explanation };
  }
  return { kind: 'passage', id: `${beat.id}/hint` };
}

export function respond(
  question: Question,
  typed: string,
  style: Style,
  words: Catalogue,
): Response {
  try {
    return judge(question, typed, style, words);
  } catch (error) {
    if (!(error instanceof ProblemError)) throw error;
    return { kind: 'unreadable', text: words.course.typeNumber };
  }
}

/** Every passage that a beat may show. */
export function passagesOf(beat: Beat): string[] {
  const parts =
    beat.kind === 'ask'
      ? ['hint', 'right', ...Object.keys(beat.traps ?? {})]
      : beat.kind === 'choose'
        ? beat.options.flatMap((option) => [option, `${option}/why`])
        : [];
  return [beat.id, ...parts.map((part) => `${beat.id}/${part}`)];
}
