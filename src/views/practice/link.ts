import { PAPER_MISTAKES, type PaperMistake } from '../../lessons/mistakes/ids.ts';
import { SKILL_IDS, sizesOf, type SkillId } from '../../lessons/practice/skills.ts';
import { HELP_LEVELS, type Help } from '../../lessons/turn/help.ts';
import type { Query } from '../shell/hash.ts';

export const MOST_SEED = 2 ** 32 - 1;

/** What a practice link says. Its first four fields settle the problem. */
export interface PracticeLink {
  readonly skill?: SkillId;
  readonly seed?: number;
  readonly size?: number;
  /** The problem is one on which this mistake would show. */
  readonly mistake?: PaperMistake;
  /** The next problem may be of any skill. */
  readonly mix?: '1';
  readonly help?: Help;
}

function wholeIn(text: string | undefined, least: number, most: number): number | undefined {
  const value = /^\d+$/.test(text ?? '') ? Number(text) : NaN;
  return value >= least && value <= most ? value : undefined;
}

export function readLink(query: Query): { link: PracticeLink; dropped: string[] } {
  const { least, most } = sizesOf(SKILL_IDS[0]);
  const link: PracticeLink = {
    skill: SKILL_IDS.find((id) => id === query.skill),
    seed: wholeIn(query.seed, 0, MOST_SEED),
    size: wholeIn(query.size, least, most),
    mistake: PAPER_MISTAKES.find((id) => id === query.mistake),
    mix: query.mix === '1' ? '1' : undefined,
    help: HELP_LEVELS.find((level) => level === query.help),
  };
  const dropped = Object.entries(link).flatMap(([name, value]) =>
    value === undefined && query[name] !== undefined ? `${name}=${query[name].slice(0, 40)}` : [],
  );
  return { link, dropped };
}

export function writeLink(link: PracticeLink): Query {
  return Object.fromEntries(Object.entries(link).map(([name, value]) => [name, value?.toString()]));
}
