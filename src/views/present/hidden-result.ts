// "Ask the class": a step as it looks before its result is revealed.

import type { TraceEvent } from '../../engine/trace/events.ts';
import { tinted, withTintReplaced } from '../../language/spans.ts';
import type { Frame, Mark } from '../../paper/marks.ts';

/** The step's equation as a question, or nothing if the step works nothing out. */
export function questionOf(event: TraceEvent, equation: string): string | undefined {
  const unknown = tinted('result', '?');
  // Counting up puts the result in the middle: 7 + ? = 13.
  if (event.kind === 'difference') return withTintReplaced(equation, 'result', '?');
  if (event.kind === 'remainder') return equation.replace(/\+ \S+ =/, `+ ${unknown} =`);
  if (event.kind === 'compare' || event.kind === 'zero' || event.kind === 'trial') {
    const relation = equation.replace(/ [<>] /, ` ${unknown} `);
    if (relation !== equation) return relation;
  }
  const question = equation.replace(/([=→] )[^;=→]*(?=;|$)/g, `$1${unknown}`);
  return question === equation ? undefined : question;
}

export function withResultHidden(frame: Frame): Frame {
  const { step } = frame;
  const marks = frame.marks.flatMap((mark): Mark | [] => {
    if (mark.kind !== 'glyph')
      return mark.step === step && mark.kind !== 'rule' && !isHeading(mark) ? [] : mark;
    const kept = { ...mark, struck: mark.struck === step ? undefined : mark.struck };
    if (mark.step !== step || mark.given) return kept;
    return { ...kept, text: '?', look: undefined };
  });
  return { ...frame, marks };
}

function isHeading(mark: Mark): boolean {
  return mark.kind === 'note' && mark.size === 'header';
}
