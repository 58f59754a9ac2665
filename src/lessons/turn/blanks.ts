// The stage's frame for a step, with everything that the learner has yet to supply taken out.

import { limbWidth } from '../../engine/limbs/convert.ts';
import type { Box, Grid } from '../../paper/grid.ts';
import { cellKey, type Frame, type Glyph, type Mark } from '../../paper/marks.ts';
import { boxOf, letterGlyph } from '../../paper/shapes.ts';
import type { Blank, Choice } from './question.ts';
import type { Task } from './task.ts';

function covers({ cell, span }: Blank, { row, column, slot = 'main' }: Mark): boolean {
  const within = column <= cell.column && column > cell.column - span;
  return within && row === cell.row && slot === (cell.slot ?? 'main');
}

/** What has been typed, right-aligned in its cells. The leftmost takes whatever does not fit. */
function typedGlyphs(
  { cell, span, role }: Blank,
  typed: string,
  base: number,
  step: number,
): Glyph[] {
  const glyphs: Glyph[] = [];
  for (let index = 0, rest = typed; rest; index++) {
    const text = index === span - 1 ? rest : rest.slice(-limbWidth(base));
    rest = rest.slice(0, -text.length);
    const at = { ...cell, column: cell.column - index };
    glyphs.push({
      kind: 'glyph',
      id: `typed:${index}`,
      ...at,
      text,
      role,
      step,
      given: false,
      from: [],
    });
  }
  return glyphs;
}

function withoutAnswers(frame: Frame, { scene, questions, position }: Task): Mark[] {
  const { step, sheet } = scene;
  const event = sheet.page.eventOf(step);
  const before = sheet.frame(step - 1, frame.window).marks;
  const earlier = new Map(
    before.flatMap((mark) =>
      mark.kind === 'glyph' && mark.look !== 'rejected' ? [[cellKey(mark), mark] as const] : [],
    ),
  );
  const written = (count: number): Blank[] =>
    questions
      .slice(0, count)
      .flatMap(({ blank, answer }) => (blank && typeof answer === 'string' ? blank : []));
  const [filled, begun] = [written(position.part), written(position.part + 1)];
  const trying = position.guess !== undefined;

  return frame.marks.flatMap((mark): Mark | Mark[] => {
    if (mark.kind === 'tally')
      return event.kind === 'trial' && event.fits ? { ...mark, count: mark.count - 1 } : mark;
    if (mark.kind !== 'glyph') {
      const scaffold =
        // The rule of a zero's own row would tell that the digit is a zero.
        (mark.kind === 'rule' && event.kind !== 'zero') ||
        (mark.kind === 'note' && mark.size === 'label' && event.kind === 'product');
      return mark.step < step || scaffold ? mark : [];
    }
    if (mark.step === step) {
      // The minus before a multiple would tell how long that is.
      if (mark.given) return event.kind === 'column' ? mark : [];
      // Repeated subtraction uses its rows again: what was left has moved up, and must not come back.
      if (event.kind === 'trial' && mark.role === 'first') return [];
      return !trying && filled.some((blank) => covers(blank, mark))
        ? mark
        : (earlier.get(cellKey(mark)) ?? []);
    }
    if (event.kind === 'trial' && mark.slides)
      return earlier.get(cellKey(mark)) ?? { ...mark, look: undefined };
    if (trying && mark.look === 'rejected') return [];
    const early = event.kind === 'borrow' && !begun.some(({ cell }) => cell.column === mark.column);
    return mark.struck === step && early ? { ...mark, struck: undefined } : mark;
  });
}

/** `ringed` shows where to look. */
export function blankFrame(frame: Frame, task: Task, typed: string, ringed: boolean): Frame {
  const { question, scene } = task;
  const { blank, marks: own = [] } = question;
  const taken = new Set(own.map((mark) => mark.kind + cellKey(mark)));
  const marks = [
    ...withoutAnswers(frame, task).filter((mark) => !taken.has(mark.kind + cellKey(mark))),
    ...own,
  ].filter((mark) => mark.kind !== 'glyph' || !blank || !covers(blank, mark));
  const sources = ringed || question.ringed ? (question.sources ?? frame.sources) : [];
  if (blank) marks.push(...typedGlyphs(blank, typed, scene.base, scene.step));
  if (blank || !question.choices) return { ...frame, marks, sources };
  // The band over the working column would give the choice away. A set-up has no band.
  const settled = marks.map((mark) => (mark.kind === 'glyph' ? { ...mark, given: true } : mark));
  return { ...frame, step: scene.working.first, marks: settled, sources };
}

/**
 * The paper shows the step being asked about, so the one just finished would appear all at once.
 * Dated to the frame's step, its digits travel as on the stage. As givens, they draw no band or arrow.
 */
export function withArrivals(frame: Frame, { position }: Task): Frame {
  if (position.part > 0 || position.guess !== undefined) return frame;
  const marks = frame.marks.map((mark) =>
    mark.kind === 'glyph' && mark.step === position.step && mark.role && mark.origin
      ? { ...mark, step: frame.step, given: true }
      : mark,
  );
  return { ...frame, marks };
}

export function blankBox(grid: Grid, blank: Blank): Box {
  const { cell, span } = blank;
  if (cell.slot === 'prefix') {
    const [sample] = typedGlyphs(blank, '0', 10, 0);
    return boxOf(letterGlyph(grid, sample));
  }
  const inset = Math.min(0.2, (grid.columnWidth - grid.limbWidth * 0.65) / 8);
  return {
    x: grid.leftOf(cell.column - span + 1) + inset,
    y: grid.topOf(cell.row) + 0.04,
    width: span * grid.columnWidth - 2 * inset,
    height: grid.topOf(cell.row + 1) - grid.topOf(cell.row) - 0.08,
  };
}

export function choiceBox(grid: Grid, { column, top, bottom }: Choice): Box {
  const y = grid.topOf(top);
  return {
    x: grid.leftOf(column) + 0.07,
    y,
    width: grid.columnWidth - 0.14,
    height: grid.topOf(bottom + 1) - y,
  };
}
