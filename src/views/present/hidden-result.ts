// "Ask the class": a step as it looks before its result is revealed.

import type { Frame, Mark } from '../../paper/marks.ts';

/** Question marks stand where the step writes. */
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

/** The paper as the step before left it, with nothing still lit. */
export function withStepSettled(frame: Frame): Frame {
  const isRemark = (mark: Mark): boolean =>
    mark.kind === 'note' && mark.size === 'label' && mark.anchor === 'middle';
  const marks = frame.marks.filter((mark) => mark.step !== frame.step || !isRemark(mark));
  return { ...frame, step: frame.step + 1, marks, sources: [] };
}

function isHeading(mark: Mark): boolean {
  return mark.kind === 'note' && mark.size === 'header';
}
