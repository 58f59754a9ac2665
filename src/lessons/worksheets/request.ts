import type { Catalogue } from '../../language/catalogue.ts';
import type { Style } from '../../paper/styles.ts';
import type { SkillId } from '../practice/skills.ts';

/** Links hold these names, so they never change. */
export const KINDS = ['blank', 'half', 'mistake'] as const;
export type Kind = (typeof KINDS)[number];

export const SOURCES = ['skills', 'own'] as const;
export const MOST_PROBLEMS = 60;

/** All that decides what is on a worksheet. */
export interface Request {
  readonly kind: Kind;
  readonly from: (typeof SOURCES)[number];
  readonly skills: readonly SkillId[];
  readonly size: number;
  readonly count: number;
  readonly seed: number;
  /** The teacher's own problems, one a line. */
  readonly problems: string;
  /** Their divisions go on past the decimal mark. */
  readonly decimal: boolean;
  readonly key: boolean;
}

export interface Writing {
  readonly style: Style;
  readonly words: Catalogue;
}
