import type { Answer } from '../../engine/answer.ts';
import type { Problem } from '../../engine/problem/problem.ts';
import { cellKey, type Cell, type Frame, type Glyph, type Mark } from '../../paper/marks.ts';
import { Page } from '../../paper/page.ts';
import { Sheet } from '../../paper/sheet.ts';
import { wrongAttempts } from './attempts.ts';
import type { CheckSettings } from './diagnose.ts';
import { exerciseOf, type Attempt, type Drawing, type Exercise } from './exercise.ts';
import type { MistakeId, PaperMistake } from './ids.ts';

/** A finished working, for any renderer that takes a sheet and a frame. */
export interface Picture {
  readonly sheet: Sheet;
  readonly frame: Frame;
  readonly answer: Answer;
  /** The first cell where the two workings part. It is empty if something was left out there. */
  readonly parting: Cell;
}

export interface Comparison {
  readonly id: PaperMistake;
  readonly right: Picture;
  readonly faulty: Picture;
}

function workedGlyphs(marks: readonly Mark[]): Glyph[] {
  return marks
    .filter((mark): mark is Glyph => mark.kind === 'glyph' && !mark.given)
    .sort((x, y) => x.step - y.step);
}

function firstMissing(glyphs: readonly Glyph[], others: readonly Glyph[]): Glyph | undefined {
  const texts = new Map(others.map((glyph) => [cellKey(glyph), glyph.text]));
  return glyphs.find((glyph) => texts.get(cellKey(glyph)) !== glyph.text);
}

/** The cell in the right drawing, then in the faulty one. */
function partingCells(right: Drawing, faulty: Drawing): Cell[] {
  const [ours, theirs] = [right, faulty].map(({ marks }) => workedGlyphs(marks));
  if (right.sheet.page.working.method === faulty.sheet.page.working.method) {
    const glyph = firstMissing(ours, theirs) ?? firstMissing(theirs, ours) ?? ours[0];
    return [glyph, glyph];
  }
  // The rule has a layout of its own, so digits are paired in the order of writing.
  const results = [ours, theirs].map((glyphs) => glyphs.filter(({ role }) => role === 'result'));
  const index = results[0].findIndex(({ text }, at) => text !== results[1].at(at)?.text);
  return results.map((glyphs) => glyphs.at(index) ?? glyphs[glyphs.length - 1]);
}

function pictureOf(
  { sheet, marks }: Drawing,
  answer: Answer,
  { row, column, slot }: Cell,
): Picture {
  const frame = { step: sheet.page.trace.length, marks, sources: [], window: sheet.grid.whole };
  return { sheet, frame, answer, parting: slot ? { row, column, slot } : { row, column } };
}

function compare(
  { trace, working }: Exercise,
  attempt: Attempt,
  settings: CheckSettings,
): Comparison {
  const sheet = new Sheet(new Page(trace, working, settings.style, settings.words));
  const right = { sheet, marks: sheet.frame(trace.length).marks };
  const drawn = attempt.draw(sheet);
  // Labels tell of the right working, and a footer would give its answer away.
  const marks = drawn.marks.filter((mark) => mark.kind !== 'note' || mark.size !== 'label');
  const faulty = { ...drawn, marks };
  const cells = partingCells(right, faulty);
  return {
    id: attempt.id,
    right: pictureOf(right, trace.answer, cells[0]),
    faulty: pictureOf(faulty, attempt.answer, cells[1]),
  };
}

function exerciseIn(problem: Problem, settings: CheckSettings): Exercise | undefined {
  return exerciseOf(problem, { ...settings, habits: settings.style.habits });
}

/** The rules that lead to a wrong answer here, each of which `faultyWorking` can draw. */
export function possibleMistakes(problem: Problem, settings: CheckSettings): PaperMistake[] {
  const exercise = exerciseIn(problem, settings);
  return exercise ? [...new Set(wrongAttempts(exercise).map(({ id }) => id))] : [];
}

/**
 * A rule's working beside the right one, both by the school method. Takes a `Match`, or just
 * `{ id }`. Gives nothing if the rule does no harm here, or is a program's mistake.
 */
export function faultyWorking(
  problem: Problem,
  { id, answer }: { readonly id: MistakeId; readonly answer?: Answer },
  settings: CheckSettings,
): Comparison | undefined {
  const exercise = exerciseIn(problem, settings);
  if (!exercise) return undefined;
  const attempt = wrongAttempts(exercise).find(
    (each) => each.id === id && (!answer || each.answer.text === answer.text),
  );
  return attempt && compare(exercise, attempt, settings);
}
