import { DEFAULT_PLACES } from '../../engine/problem/limits.ts';
import { STYLES } from '../../paper/styles.ts';
import { wrongAttempts } from '../mistakes/attempts.ts';
import { exerciseOf } from '../mistakes/exercise.ts';
import { PAPER_MISTAKES, type PaperMistake } from '../mistakes/ids.ts';
import type { Progress, Result } from '../progress/format.ts';
import { tallyOf } from '../progress/progress.ts';
import { practiceProblems, type PracticeProblem } from './generate.ts';
import { isSkill, SKILL_FOR, SKILL_IDS, type SkillId } from './skills.ts';

/** Right answers that put a mistake behind the learner. */
const RIGHT_TO_MEND = 2;
/** Right answers after which the next skill comes. */
const RIGHT_TO_MOVE_ON = 3;
const MOST_TRIES = 40;

export interface Suggestion {
  readonly skill: SkillId;
  /** The recent mistake that it answers, if any. */
  readonly because?: PaperMistake;
}

/** A known mistake points at its skill; any other slip points at the skill being practised. */
function remediesFor({ mistakes, skill, right }: Result): Suggestion[] {
  const known = PAPER_MISTAKES.filter((id) => mistakes.includes(id));
  const remedies = known.map((because) => ({ skill: SKILL_FOR[because], because }));
  return !right && isSkill(skill) ? [...remedies, { skill }] : remedies;
}

/**
 * The skill that mends the latest mistake still open. With none open, the first skill not yet
 * learnt, or else the least practised. Only skills `among` the given ones, at least one, are offered.
 */
export function nextSkill(progress: Progress, among: readonly SkillId[] = SKILL_IDS): Suggestion {
  const rightSince = new Map<string | undefined, number>();
  for (const result of progress.recent.toReversed()) {
    const open = remediesFor(result).find(
      ({ skill }) => among.includes(skill) && (rightSince.get(skill) ?? 0) < RIGHT_TO_MEND,
    );
    if (open) return open;
    if (result.right) rightSince.set(result.skill, (rightSince.get(result.skill) ?? 0) + 1);
  }
  const rightIn = (skill: SkillId): number => tallyOf(progress, skill).right;
  const unlearnt = among.find((skill) => rightIn(skill) < RIGHT_TO_MOVE_ON);
  return { skill: unlearnt ?? among.toSorted((x, y) => rightIn(x) - rightIn(y))[0] };
}

function wouldShow(mistake: PaperMistake, { problem, decimal }: PracticeProblem): boolean {
  const settings = { habits: STYLES.us.habits, decimal, places: DEFAULT_PLACES };
  const exercise = exerciseOf(problem, settings);
  return exercise !== undefined && wrongAttempts(exercise).some(({ id }) => id === mistake);
}

/** A problem for a suggestion, on which its mistake would give a wrong answer if the size allows. */
export function problemFor(
  { skill, because }: Suggestion,
  seed: number,
  size?: number,
): PracticeProblem {
  const problems = practiceProblems(skill, seed, size);
  for (let tries = 1; ; tries++) {
    const { value } = problems.next();
    if (!because || tries === MOST_TRIES || wouldShow(because, value)) return value;
  }
}
