// "Ask the class": what each kind of step asks before it is revealed.

import type { EventKind } from '../../engine/trace/events.ts';
import { eventOfStep, type Trace } from '../../engine/trace/trace.ts';
import type { Catalogue } from '../../language/catalogue.ts';
import { tinted, withTintReplaced } from '../../language/spans.ts';
import type { Style } from '../../paper/styles.ts';

export interface Question {
  readonly equation: string;
  readonly asks: keyof Catalogue['kit']['questions'];
  /** The class is to say what happens next, so even where the step writes must not show. */
  readonly isDecision?: boolean;
}

const UNKNOWN = tinted('result', '?');
/** These only tidy up or record, and their equations make no sense as questions. */
const UNASKED: readonly EventKind[] = ['trim', 'correct', 'period', 'cut', 'print'];
const ASKS: Partial<Record<EventKind, Question['asks']>> = {
  borrow: 'regroup',
  estimate: 'times',
  divide: 'times',
  sign: 'sign',
  'count-places': 'places',
};

/** The column of a subtraction that this step begins, as it stands before any borrowing for it. */
function freshColumn(trace: Trace, step: number): string | undefined {
  // Other bases write their digits in their own way, which only the narration knows.
  if (trace.base !== 10 || eventOfStep(trace, step - 1)?.kind === 'borrow') return undefined;
  let end = step;
  while (eventOfStep(trace, end)?.kind === 'borrow') end++;
  const column = eventOfStep(trace, end);
  if (column?.kind !== 'difference') return undefined;
  const { top, gained, owed, bottom } = column;
  const terms = [tinted('first', String(top + gained - (end > step ? trace.base : 0)))];
  if (owed > 0) terms.push(tinted('carry', String(owed)));
  if (bottom !== undefined) terms.push(tinted('second', String(bottom)));
  return terms.join(' − ');
}

/** The step, whose narration has this equation, as a question. Nothing if it works nothing out. */
export function questionAt(
  trace: Trace,
  step: number,
  style: Style,
  equation: string,
): Question | undefined {
  const event = eventOfStep(trace, step);
  if (!event || UNASKED.includes(event.kind) || !/[=→<>]/.test(equation)) return undefined;
  // Every column is asked alike, or the question would tell which ones need a borrow.
  const column = freshColumn(trace, step);
  if (column) return { equation: column, asks: 'enough', isDecision: true };
  switch (event.kind) {
    // Counting up puts the result in the middle: 7 + ? = 13.
    case 'difference':
      return { equation: withTintReplaced(equation, 'result', '?'), asks: 'result' };
    case 'remainder':
      return { equation: equation.replace(/\+ \S+ =/, `+ ${UNKNOWN} =`), asks: 'remainder' };
    case 'compare':
      return { equation: equation.replace(/ [<>=] /, ` ${UNKNOWN} `), asks: 'compare' };
    case 'carry':
      return { equation: equation.replace(/= .*/, `= ${UNKNOWN} + ${UNKNOWN}`), asks: 'carry' };
    // A zero is asked like any other digit of the quotient, or the question would give it away.
    case 'zero':
      return {
        equation: `${equation.replace(' < ', ` ${style.divide} `)} → ${UNKNOWN}`,
        asks: 'times',
      };
    case 'trial':
      return {
        equation: equation.replace(' < ', ' − ').replace(/ = .*/, ''),
        asks: 'enough',
        isDecision: true,
      };
  }
  const asked = equation.replace(/([=→] )[^;=→]*(?=;|$)/g, `$1${UNKNOWN}`);
  return asked === equation ? undefined : { equation: asked, asks: ASKS[event.kind] ?? 'result' };
}
