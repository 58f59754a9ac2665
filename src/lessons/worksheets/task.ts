// One problem of a worksheet: what the pupil is given, and what the key shows.

import type { Answer } from '../../engine/answer.ts';
import { DEFAULT_PLACES } from '../../engine/problem/limits.ts';
import type { Problem } from '../../engine/problem/problem.ts';
import { traceProblem } from '../../engine/trace/trace.ts';
import { Page } from '../../paper/page.ts';
import { Sheet } from '../../paper/sheet.ts';
import type { CheckSettings } from '../mistakes/diagnose.ts';
import { faultyWorking, possibleMistakes, type Comparison } from '../mistakes/faulty-working.ts';
import type { PaperMistake } from '../mistakes/ids.ts';
import type { Random } from '../practice/random.ts';
import { SKILL_FOR, type SkillId } from '../practice/skills.ts';
import { halfWay } from './half-way.ts';
import type { Kind, Writing } from './request.ts';
import { squared, type Squared } from './squared.ts';

export interface Question {
  readonly problem: Problem;
  readonly decimal: boolean;
  readonly skill?: SkillId;
}

export interface Task {
  readonly problem: Problem;
  readonly answer: Answer;
  readonly given: Squared;
  /** The answer that the given working comes to, if it is a finished one. */
  readonly claimed?: Answer;
  /** Most problems take one working. A sum with negative numbers takes several. */
  readonly worked: readonly Squared[];
  /** The faulty working, with a ring where it first goes wrong. */
  readonly mistake?: { readonly id: PaperMistake; readonly marked: Squared };
}

export function settingsFor({ decimal }: Question, writing: Writing): CheckSettings {
  return { ...writing, decimal, base: 10, places: DEFAULT_PLACES };
}

/** Prefers the mistakes that the skill is meant to cure, unless every problem would get the same one. */
function pickMistake(
  { problem, skill }: Question,
  settings: CheckSettings,
  random: Random,
): Comparison | undefined {
  const possible = possibleMistakes(problem, settings);
  const typical = possible.filter((id) => SKILL_FOR[id] === skill);
  if (possible.length === 0) return undefined;
  const first = random.pick(typical.length > 1 ? typical : possible);
  const workings = [first, ...possible].map((id) => faultyWorking(problem, { id }, settings));
  // Nobody would hand in 2603 ÷ 7 = 0000, and there is nothing to look for in it.
  return workings.find((each) => each && !/^0\d/.test(each.faulty.answer.value)) ?? workings[0];
}

function withRoomFor(given: Squared, worked: readonly Squared[], rows: number): Squared {
  const columns = Math.max(given.columns, ...worked.map((each) => each.columns));
  return { ...given, columns, rows: Math.max(given.rows, rows) };
}

export function taskOf(question: Question, kind: Kind, writing: Writing, random: Random): Task {
  const { problem } = question;
  const { style, words } = writing;
  const settings = settingsFor(question, writing);
  const trace = traceProblem(problem, { ...settings, habits: style.habits });
  const sheets = trace.workings.map((working) => new Sheet(new Page(trace, working, style, words)));
  const final = sheets[sheets.length - 1];
  const worked = sheets
    .filter((sheet) => sheet === final || sheet.page.work.length > 0)
    .map((sheet) => squared(sheet, sheet.frame(sheet.page.working.last).marks));
  const task = { problem, answer: trace.answer, worked };

  if (kind === 'mistake') {
    const comparison = pickMistake(question, settings, random);
    if (!comparison) return { ...task, given: worked[worked.length - 1], claimed: trace.answer };
    const { sheet, frame, answer, parting } = comparison.faulty;
    const marked = squared(sheet, frame.marks, { ringed: parting });
    const mistake = { id: comparison.id, marked };
    return { ...task, given: squared(sheet, frame.marks), claimed: answer, mistake };
  }

  const sheet =
    kind === 'half' ? (sheets.find(({ page }) => page.work.length > 0) ?? final) : sheets[0];
  const step = kind === 'half' ? halfWay(sheet) : 0;
  const given = squared(sheet, sheet.frame(step).marks, { unfinished: true });
  // The pupil copies out whatever workings follow the given one.
  const later = sheets.slice(sheets.indexOf(sheet) + 1).filter(({ page }) => page.work.length > 0);
  const rows = later.reduce(
    (sum, each) => sum + 1 + squared(each, [], { unfinished: true }).rows,
    given.rows,
  );
  return { ...task, given: withRoomFor(given, worked, rows) };
}
