import type { Habits } from '../engine/methods/method.ts';

export type DecimalMark = '.' | ',';

/** The part of a country's style that sentences must agree with. */
export interface Notation {
  readonly habits: Habits;
  readonly decimalMark: DecimalMark;
  readonly groupMark: ',' | '.' | ' ' | '';
  /** The signs in a line of text. */
  readonly times: string;
  readonly divide: string;
  /** `above`: strike, and write the new value above. `prefix`: a small 1 before the digit. */
  readonly regroup: 'above' | 'prefix';
  /** `both-rows`: ten on top and one below. `count-up`: a small 1 below, counting up. */
  readonly borrow: 'dot' | 'both-rows' | 'count-up';
  readonly period: 'bar' | 'dots' | 'brackets';
  /** What is written before and after a remainder. */
  readonly remainder: readonly [string, string];
}
