import type { Habits } from '../../engine/methods/method.ts';
import { DEFAULT_PLACES } from '../../engine/problem/limits.ts';
import { parseProblem } from '../../engine/problem/parse.ts';
import { isArithmetic, type Problem } from '../../engine/problem/problem.ts';
import { traceProblem } from '../../engine/trace/trace.ts';
import { STYLES } from '../../paper/styles.ts';
import { CANDIDATES } from './candidates.ts';
import { keepsPromise } from './promises.ts';
import { Random } from './random.ts';
import { fittingSize, USUAL_SIZE, type SkillId } from './skills.ts';

export interface PracticeProblem {
  readonly skill: SkillId;
  readonly size: number;
  /** Such as `4.78+35.6`. It parses alike in every style. */
  readonly text: string;
  readonly problem: Problem;
  /** The `decimal` option to work it with. */
  readonly decimal: boolean;
}

/** Named one by one, so that a new style cannot change what an old seed gives. */
const HABITS: readonly Habits[] = [STYLES.us, STYLES.cn, STYLES.fr, STYLES.de].map(
  ({ habits }) => habits,
);
/** After this many repeats in a row, the skill has run out of new problems. */
const MOST_REPEATS = 30;

/** A skill's problems without end. None comes twice until the skill runs short of them. */
export function* practiceProblems(
  skill: SkillId,
  seed: number,
  wantedSize = USUAL_SIZE,
): Generator<PracticeProblem, never, undefined> {
  const size = fittingSize(skill, wantedSize);
  const random = new Random(seed, `${skill}:${size}`);
  const decimal = skill === 'decimal-div' || skill === 'decimal-period';
  const seen = new Set<string>();
  for (let repeats = 0; ;) {
    const text = CANDIDATES[skill](random, size);
    const { problem } = parseProblem(text, STYLES.us);
    if (!isArithmetic(problem) || problem.operands[0].digits.length !== size) continue;
    const fits = HABITS.every((habits) =>
      keepsPromise(skill, traceProblem(problem, { habits, decimal, places: DEFAULT_PLACES })),
    );
    if (!fits || (seen.has(text) && ++repeats < MOST_REPEATS)) continue;
    if (seen.has(text)) seen.clear();
    seen.add(text);
    repeats = 0;
    yield { skill, size, text, problem, decimal };
  }
}

/** The same seed gives the same problems in every release. A longer set begins with a shorter one. */
export function problemSet(
  skill: SkillId,
  seed: number,
  count: number,
  size?: number,
): PracticeProblem[] {
  const problems = practiceProblems(skill, seed, size);
  return Array.from({ length: count }, () => problems.next().value);
}

export function practiceProblem(skill: SkillId, seed: number, size?: number): PracticeProblem {
  return practiceProblems(skill, seed, size).next().value;
}
