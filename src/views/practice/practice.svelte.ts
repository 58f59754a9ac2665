import { problemFor, nextSkill } from '../../lessons/practice/next.ts';
import type { PracticeProblem } from '../../lessons/practice/generate.ts';
import type { SkillId } from '../../lessons/practice/skills.ts';
import { HELP_LEVELS, type Help } from '../../lessons/turn/help.ts';
import type { Slip } from '../../lessons/turn/question.ts';
import { progressStore, saved } from '../progress/progress.svelte.ts';
import { router } from '../shell/router.svelte.ts';
import { MOST_SEED, readLink, writeLink, type PracticeLink } from './link.ts';

/** Short enough to copy from a blackboard. */
const FRESH_SEEDS = 100_000;
const MOST_REDRAWS = 5;

type Settled = PracticeLink & Required<Pick<PracticeLink, 'skill' | 'seed'>>;

function problemOf({ skill, mistake, seed, size }: Settled): PracticeProblem {
  return problemFor({ skill, because: mistake }, seed, size);
}

/** The next problem of a skill, or of whichever skill the recent mistakes point to. */
function suggested(only: SkillId | undefined): Pick<Settled, 'skill' | 'mistake' | 'mix'> {
  const { skill, because } = nextSkill(saved.progress, only && [only]);
  return { skill, mistake: because, mix: only ? undefined : '1' };
}

/** One problem after another, with the link always naming the present one. */
export class Practice {
  dropped: readonly string[] = $state.raw([]);
  link: Settled;
  problem: PracticeProblem;
  #slips: Slip[] = [];
  #finished = false;

  constructor() {
    const { link, dropped } = readLink(router.route.query);
    const seed = link.seed ?? Math.floor(Math.random() * FRESH_SEEDS);
    // A link with a skill and a seed gives everyone the same problem, whatever their mistakes.
    const fixed = link.skill && link.seed !== undefined ? { skill: link.skill } : undefined;
    const settled = { ...link, seed, ...(fixed ?? suggested(link.skill)) };
    this.link = $state.raw(settled);
    this.problem = $state.raw(problemOf(settled));
    this.dropped = dropped;
  }

  get help(): Help {
    return this.link.help ?? 'blank';
  }

  /** Absent while the skills are mixed. */
  get chosenSkill(): SkillId | undefined {
    return this.link.mix ? undefined : this.link.skill;
  }

  readonly publish = (): void => router.update(writeLink(this.link));

  readonly slip = (slip: Slip): void => void this.#slips.push(slip);

  readonly finish = (): void => {
    if (!this.#finished && (this.help !== 'shown' || this.#slips.length > 0)) this.#record();
    this.#finished = true;
  };

  /** Help fades by one level after each problem that went well. */
  readonly next = (): void => {
    const wentWell = this.#finished && this.#slips.length === 0;
    const less = HELP_LEVELS.at(HELP_LEVELS.indexOf(this.help) + 1);
    this.#draw(this.chosenSkill, wentWell && less ? { help: less } : {});
  };

  readonly chooseSkill = (skill: SkillId | undefined): void => this.#draw(skill);

  readonly chooseSize = (size: number): void => this.#draw(this.chosenSkill, { size });

  readonly chooseHelp = (help: Help): void => {
    this.link = { ...this.link, help };
    this.publish();
  };

  #record(): void {
    const mistakes = this.#slips.flatMap(({ ids }) => ids);
    progressStore.recordResult({
      skill: this.link.skill,
      right: this.#slips.length === 0,
      mistakes,
    });
  }

  #draw(only: SkillId | undefined, change: PracticeLink = {}): void {
    // The slips in a problem that is given up say as much as any.
    if (!this.#finished && this.#slips.length > 0) this.#record();
    const before = this.problem.text;
    this.link = { ...this.link, ...change, ...suggested(only) };
    for (let draws = 0; draws < MOST_REDRAWS; draws++) {
      this.link = { ...this.link, seed: (this.link.seed + 1) % (MOST_SEED + 1) };
      this.problem = problemOf(this.link);
      if (this.problem.text !== before) break;
    }
    [this.#slips, this.#finished, this.dropped] = [[], false, []];
    this.publish();
  }
}
