import type { Limbs } from '../limbs/limbs.ts';
import type { Whole } from '../limbs/whole.ts';

/** The arrays that an event fills before a new working begins. */
export interface Load {
  readonly a?: Limbs;
  readonly b?: Limbs;
  readonly c?: Limbs;
  /** The third and later addends. */
  readonly addends?: readonly Limbs[];
  /** A long number kept for later: the product or the total so far. */
  readonly kept?: Limbs;
}

export type SignRule =
  /** × and ÷ */
  | 'same-signs'
  | 'different-signs'
  | 'zero'
  /** + and − */
  | 'add-magnitudes'
  | 'subtract-magnitudes';

interface ColumnFacts {
  /** One column of a sum: `total` = the `terms` + `carry`, and it goes to c[at]. */
  column: { at: number; terms: Limbs; carry: Whole; total: Whole };
  /** `value` = x·y, where x is limb i and y is limb j; `total` = `value` + `added`. */
  product: {
    i: number;
    j: number;
    at: number;
    value: Whole;
    x: number;
    y: number;
    /** The carry, or what the cell held where products accumulate. */
    added: Whole;
    total: Whole;
    inRow: boolean;
  };
  /** `total` splits into `keep` and `amount`. With `next`, the amount joins the next cell at once. */
  carry: { from: number; amount: Whole; total: Whole; keep: number; inRow: boolean; next?: Whole };
  /** A last carry gives the new limb at `at`, and `rest` is still to be placed. */
  unpack: { at: number; carry: Whole; limb: number; rest: Whole; inRow: boolean };
  /** The partial product for limb j of b, which is y, begins. If y is 0 it is also complete. */
  row: { j: number; y: number };
  'set-aside': { zerosOfA: number; zerosOfB: number };
  'append-zeros': { count: number };
  /** `at` is the deciding place; it is absent when the lengths decide, or nothing differs. */
  compare: { order: -1 | 0 | 1; at?: number };
  /**
   * Place `from`, holding `lender`, lends to the place below it, holding `receiver`, so that
   * column `needed` can be done. Regrouping rewrites a; otherwise the borrow is only noted.
   */
  borrow: { from: number; needed: number; lender: number; receiver: number; regroups: boolean };
  /** c[at] = `value` = `top` + `gained` − `owed` − `bottom`. A blank `bottom` is absent. */
  difference: {
    at: number;
    top: number;
    bottom?: number;
    gained: number;
    owed: number;
    value: number;
  };
  trim: { count: number; length: number };
}

/** In division `at` counts from the ones place, and is negative past the decimal mark. */
interface DivisionFacts {
  /** The divisor is padded with `shift` zeros, to be tried against `left`. */
  shift: { shift: number; first: boolean; left: Limbs };
  /** `count` subtractions have now fitted at this shift; this one turns `before` into `left`. */
  trial: { shift: number; fits: boolean; count: number; before: Limbs; left: Limbs };
  /** Short division: `part` = `carried`·base + a[at] holds the divisor `limb` times. */
  divide: { at: number; carried: number; part: Whole; limb: number; left: number };
  /** Short division: what was left at place `from` joins the next limb. */
  pass: { from: number; left: number };
  take: { at: number; part: Limbs };
  /** Until something is subtracted the part is `untouched`: it just grows along the dividend. */
  'bring-down': { at: number; limb: number; appended: boolean; untouched: boolean; part: Limbs };
  /** `guess` is `leadingPart` ÷ `leadingDivisor`, at most base − 1; `ignored` limbs were left out. */
  estimate: {
    at: number;
    guess: number;
    leadingPart: Limbs;
    leadingDivisor: Limbs;
    ignored: number;
    capped: boolean;
  };
  check: { at: number; guess: number; multiple: Limbs; part: Limbs; fits: boolean };
  correct: { at: number; guess: number };
  subtract: { at: number; part: Limbs; multiple: Limbs; left: Limbs };
  zero: { at: number; part: Limbs };
  remainder: { left: Limbs };
  /** The remainder `left` has come back after `length` places. */
  period: { length: number; left: Limbs };
  'cut-off': { places: number };
}

interface NumberFacts {
  /** Limb `at` of an operand is cut from its text. `count` limbs are now cut in all. */
  cut: { operand: number; at: number; limb: number; count: number };
  print: { at: number; limb: number; text: string };
  sign: { rule: SignRule; negative: boolean; load: Load };
  /** Three or more addends with both signs are added up by sign, and the totals subtracted. */
  group: { stage: 'positives' | 'negatives' | 'difference'; load: Load };
  swap: { load: Load };
  /** The answer takes its minus: on its value, its remainder, or both. */
  negate: { onValue: boolean; onRemainder: boolean };
  /** The decimal marks are lined up, and `padded` says whether zeros fill missing places. */
  align: { places: number; padded: boolean };
  /** Both operands are multiplied by 10^places, which makes the divisor whole. */
  scale: { places: number; load: Load };
  /** The product gets its mark, with as many places as its factors have together. */
  'count-places': { placesOfA: number; placesOfB: number };
  /** The quotient gets its mark. */
  point: { appended: boolean };
}

interface FactorialFacts {
  start: { n: number; load: Load };
  factor: { k: number; load: Load };
  accumulate: { k: number; load: Load };
  decrement: { k: number; load: Load };
  result: { n: number; load: Load };
  /** One line of Stirling's estimate of log₁₀ n!, as decimal text. */
  term: { name: 'main' | 'root' | 'correction' | 'total'; text: string };
  'digit-count': { n: number; text: string; load: Load };
}

type Facts = ColumnFacts & DivisionFacts & NumberFacts & FactorialFacts;

export type EventKind = keyof Facts;

export type EventOf<Kind extends EventKind> = {
  [K in Kind]: Readonly<{ kind: K } & Facts[K]>;
}[Kind];

/** One arithmetic fact. It says what happened, never what to paint. */
export type TraceEvent = EventOf<EventKind>;
