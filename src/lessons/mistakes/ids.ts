/** Slips of a program, not of a pupil. They have no working on paper. */
export const MACHINE_MISTAKES = ['limb-not-padded', 'int32-overflow', 'int64-overflow'] as const;

export const PAPER_MISTAKES = [
  'smaller-from-larger',
  'stops-borrow-at-zero',
  'borrow-across-zero',
  'borrow-from-zero',
  'borrow-no-decrement',
  'zero-minus-n-is-n',
  'zero-minus-n-is-zero',
  'n-minus-zero-is-zero',
  'zero-instead-of-borrow',
  'always-borrow-left',
  'stutter-subtract',
  'whole-column-sums',
  'carry-dropped',
  'left-to-right',
  'addend-reused',
  'product-carry-dropped',
  'carry-added-first',
  'row-not-shifted',
  'column-by-column',
  'final-carry-lost',
  'inner-zero-omitted',
  'final-zero-omitted',
  'digit-by-digit',
  'remainder-too-big',
] as const;

/** The library returns these names and saved progress holds them, so they never change. */
export const MISTAKE_IDS = [...PAPER_MISTAKES, ...MACHINE_MISTAKES] as const;

export type MachineMistake = (typeof MACHINE_MISTAKES)[number];
export type PaperMistake = (typeof PAPER_MISTAKES)[number];
export type MistakeId = PaperMistake | MachineMistake;
