import type { DivisionOptions } from '../answer.ts';
import type { Script, Working } from '../trace/script.ts';
import type { State } from '../trace/state.ts';
import type { SubtractionMethod } from './ids.ts';

/** The school customs that change which steps are taken, not just how they look. */
export interface Habits {
  readonly subtraction: SubtractionMethod;
  /** Partial products start from the multiplier's highest limb. */
  readonly highestRowFirst: boolean;
  /** A partial product is filled out with zeros on the right. */
  readonly placeholders: boolean;
  /** The factors' trailing zeros sit out, and are appended to the product. */
  readonly zerosAside: boolean;
}

export interface Context extends DivisionOptions {
  readonly base: number;
  readonly habits: Habits;
}

/** Works on the magnitudes in a and b, and leaves the result in c. */
export type Method = (state: State, context: Context, working: Working) => Script;

export type MethodOfN = (state: State, context: Context, n: number) => Script;
