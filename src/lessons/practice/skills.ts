import type { PaperMistake } from '../mistakes/ids.ts';

/** Easiest first. Links and saved progress hold these names, so they never change. */
export const SKILLS_OF = {
  add: ['add-no-carry', 'add-short', 'add-one-carry', 'add-carry-chain'],
  subtract: ['sub-no-borrow', 'sub-short', 'sub-one-borrow', 'sub-with-zeros', 'sub-across-zeros'],
  multiply: ['mul-one-digit', 'mul-long'],
  divide: ['div-exact', 'div-remainder', 'div-inner-zero', 'div-final-zero', 'div-corrected-guess'],
  decimals: ['decimal-add', 'decimal-sub', 'decimal-mul', 'decimal-div', 'decimal-period'],
} as const;

export type SkillGroup = keyof typeof SKILLS_OF;
export type SkillId = (typeof SKILLS_OF)[SkillGroup][number];

export const SKILL_IDS: readonly SkillId[] = Object.values(SKILLS_OF).flat();

export function isSkill(id: unknown): id is SkillId {
  return SKILL_IDS.includes(id as SkillId);
}

/** The skill whose problems bring each mistake to light. */
export const SKILL_FOR: Record<PaperMistake, SkillId> = {
  'smaller-from-larger': 'sub-one-borrow',
  'stops-borrow-at-zero': 'sub-across-zeros',
  'borrow-across-zero': 'sub-across-zeros',
  'borrow-from-zero': 'sub-across-zeros',
  'borrow-no-decrement': 'sub-one-borrow',
  'zero-minus-n-is-n': 'sub-with-zeros',
  'zero-minus-n-is-zero': 'sub-with-zeros',
  'n-minus-zero-is-zero': 'sub-with-zeros',
  'zero-instead-of-borrow': 'sub-one-borrow',
  'always-borrow-left': 'sub-one-borrow',
  'stutter-subtract': 'sub-short',
  'whole-column-sums': 'add-one-carry',
  'carry-dropped': 'add-one-carry',
  'left-to-right': 'add-one-carry',
  'addend-reused': 'add-short',
  'final-carry-lost': 'add-carry-chain',
  'product-carry-dropped': 'mul-one-digit',
  'carry-added-first': 'mul-one-digit',
  'row-not-shifted': 'mul-long',
  'column-by-column': 'mul-long',
  'inner-zero-omitted': 'div-inner-zero',
  'final-zero-omitted': 'div-final-zero',
  'digit-by-digit': 'div-exact',
  'remainder-too-big': 'div-remainder',
};

/** A size is how many digits the first number has. */
export const USUAL_SIZE = 3;
const LARGEST_SIZE = 6;
const NEED_THREE_DIGITS: readonly SkillId[] = [
  'sub-with-zeros',
  'sub-across-zeros',
  'div-inner-zero',
  'div-corrected-guess',
];

export function sizesOf(skill: SkillId): { least: number; most: number } {
  return { least: NEED_THREE_DIGITS.includes(skill) ? 3 : 2, most: LARGEST_SIZE };
}

/** The nearest size that the skill has. */
export function fittingSize(skill: SkillId, size: number): number {
  const { least, most } = sizesOf(skill);
  return Math.min(most, Math.max(least, Number.isNaN(size) ? USUAL_SIZE : Math.round(size)));
}
