import { ProblemError } from '../../engine/problem/error.ts';
import { excerpt } from '../../engine/problem/excerpt.ts';
import { parseProblem } from '../../engine/problem/parse.ts';
import { isArithmetic } from '../../engine/problem/problem.ts';
import { possibleMistakes } from '../mistakes/faulty-working.ts';
import { practiceProblems } from '../practice/generate.ts';
import { Random } from '../practice/random.ts';
import { SKILL_IDS, type SkillId } from '../practice/skills.ts';
import { fitsPage } from './paging.ts';
import { MOST_PROBLEMS, type Request, type Writing } from './request.ts';
import { settingsFor, taskOf, type Task } from './task.ts';

/** No page has room for a longer number, so such a problem is refused without being worked. */
const MOST_DIGITS = 24;
/** A skill whose next problems are all unsuitable has none better to give. */
const MOST_TRIES = 8;

/** A typed line that is left off the sheet. Lines count from 1. */
export interface BadLine {
  readonly line: number;
  readonly text: string;
  readonly cause: string;
}

export interface Worksheet {
  readonly tasks: readonly Task[];
  readonly badLines: readonly BadLine[];
}

function skillTasks(skill: SkillId, count: number, request: Request, writing: Writing): Task[] {
  const { seed, size, kind } = request;
  const questions = practiceProblems(skill, seed, size);
  const random = new Random(seed, `mistakes:${skill}`);
  const tasks: Task[] = [];
  for (let tries = 1; tasks.length < count; tries++) {
    const question = questions.next().value;
    const harmless =
      kind === 'mistake' &&
      possibleMistakes(question.problem, settingsFor(question, writing)).length === 0;
    if (harmless && tries < MOST_TRIES) continue;
    const task = taskOf(question, kind, writing, random);
    if (!fitsPage(task)) continue;
    tasks.push(task);
    if (!harmless) tries = 0;
  }
  return tasks;
}

/** The skills share the count evenly, and come easiest first. */
function generated(request: Request, writing: Writing): Task[] {
  const skills = SKILL_IDS.filter((skill) => request.skills.includes(skill));
  return skills.flatMap((skill, index) =>
    skillTasks(skill, Math.ceil((request.count - index) / skills.length), request, writing),
  );
}

/** A task, or the reason why the line makes none. */
function typedTask(text: string, request: Request, writing: Writing): Task | string {
  const { kind, seed, decimal } = request;
  const { errors, printing } = writing.words;
  try {
    const { problem } = parseProblem(text, writing.style);
    if (!isArithmetic(problem)) return printing.sheets.notArithmetic;
    if (problem.operands.some(({ digits, scale }) => Math.max(digits.length, scale) > MOST_DIGITS))
      return printing.sheets.tooBig;
    const task = taskOf({ problem, decimal }, kind, writing, new Random(seed, text));
    return fitsPage(task) ? task : printing.sheets.tooBig;
  } catch (error) {
    if (error instanceof ProblemError) return errors.describe(error.fault);
    throw error;
  }
}

function typed(request: Request, writing: Writing): Worksheet {
  const tasks: Task[] = [];
  const badLines: BadLine[] = [];
  for (const [index, line] of request.problems.split(/\r\n?|\n/).entries()) {
    const text = line.trim();
    if (text === '') continue;
    const full = tasks.length === MOST_PROBLEMS;
    const made = full
      ? writing.words.printing.sheets.tooMany(MOST_PROBLEMS)
      : typedTask(text, request, writing);
    if (typeof made === 'string')
      badLines.push({ line: index + 1, text: excerpt(text), cause: made });
    else tasks.push(made);
    if (full) break;
  }
  return { tasks, badLines };
}

/** The same request in the same style always gives the same sheet. */
export function worksheetOf(request: Request, writing: Writing): Worksheet {
  if (request.from === 'own') return typed(request, writing);
  return { tasks: generated(request, writing), badLines: [] };
}
