import {
  PROGRAMMING_LANGUAGES,
  type ProgrammingLanguage,
} from '../../engine/listings/languages.ts';
import type { Style } from '../../paper/styles.ts';

/** Who is reading, apart from their language. */
export interface Audience {
  readonly style: Style;
  readonly codeLanguage: ProgrammingLanguage;
}

const notes = ({ habits, borrow }: Style, way: Style['borrow']): boolean =>
  habits.subtraction === 'sub-borrow' && borrow === way;
const regroups = ({ habits, regroup }: Style, way: Style['regroup']): boolean =>
  habits.subtraction === 'sub-regroup' && regroup === way;

/** Prose asks what the paper looks like, never which country it is. */
const TRAITS = {
  'carry-above': (style) => style.sumCarry === 'above',
  'carry-on-rule': (style) => style.sumCarry === 'rule',
  'carry-under': (style) => style.sumCarry === 'under',
  regroup: (style) => regroups(style, 'above'),
  exchange: (style) => regroups(style, 'prefix'),
  dot: (style) => notes(style, 'dot'),
  'both-rows': (style) => notes(style, 'both-rows'),
  'count-up': (style) => notes(style, 'count-up'),
  placeholders: (style) => style.habits.placeholders,
  'highest-row-first': (style) => style.habits.highestRowFirst,
  'ones-row-first': (style) => !style.habits.highestRowFirst,
  'zero-rows': (style) => style.zeroRows,
  'answer-above': (style) => style.division === 'bracket',
  'answer-in-corner': (style) => style.division.endsWith('corner'),
  'answer-in-line': (style) => style.division === 'inline',
  'decimal-comma': (style) => style.decimalMark === ',',
  'period-bar': (style) => style.period === 'bar',
  'period-dots': (style) => style.period === 'dots',
  'period-brackets': (style) => style.period === 'brackets',
} satisfies Record<string, (style: Style) => boolean>;

export type Tag = keyof typeof TRAITS | ProgrammingLanguage;

export function isTag(word: string): word is Tag {
  return Object.hasOwn(TRAITS, word) || Object.hasOwn(PROGRAMMING_LANGUAGES, word);
}

/** Whether any of the tags describes the audience. */
export function suits(tags: readonly Tag[], { style, codeLanguage }: Audience): boolean {
  return tags.some((tag) =>
    tag in TRAITS ? TRAITS[tag as keyof typeof TRAITS](style) : tag === codeLanguage,
  );
}
