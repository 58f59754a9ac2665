import type { Place } from '../../language/place.ts';
import type { Role } from '../../language/spans.ts';
import type { Cell, Mark } from '../../paper/marks.ts';
import type { MistakeId } from '../mistakes/ids.ts';

/** Where a learner has got to. */
export interface Position {
  /** The last step that is complete. The questions are about the one after it. */
  readonly step: number;
  /** How many of those questions have been answered. */
  readonly part: number;
  /** A quotient digit of the learner's own, which is being tried out. */
  readonly guess?: number;
}

/** A number that is written, the column that is picked, or a yes or no. */
export type Reply = string | number | boolean;

/** Room for a number: `span` cells, the last of which is `cell`. */
export interface Blank {
  readonly cell: Cell;
  readonly span: number;
  readonly role: Role;
}

/** Some rows of a column that can be picked. */
export interface Choice {
  readonly column: number;
  readonly top: number;
  readonly bottom: number;
  readonly name: string;
}

export type Verdict =
  | { readonly kind: 'right'; readonly say: string; readonly to: Position }
  /** A guess is neither praised nor refused until it has been tried. */
  | { readonly kind: 'trying'; readonly say: string; readonly to: Position; readonly slip?: Slip }
  /** Sensible, but not what comes next. It does not count as a slip. */
  | { readonly kind: 'nudge'; readonly say: string }
  | { readonly kind: 'wrong'; readonly say: string; readonly slip: Slip };

/** A wrong reply, and the known mistakes that it looks like. */
export interface Slip {
  readonly step: number;
  readonly ids: readonly MistakeId[];
}

export interface Question {
  readonly prompt: string;
  readonly place?: Place;
  readonly blank?: Blank;
  readonly choices?: readonly Choice[];
  /** The choices are buttons that bear their names, and not places on the paper. */
  readonly listed?: boolean;
  readonly answer: Reply;
  /** What to ask oneself: a sentence, or an equation with a question mark for the answer. */
  readonly ask: string;
  /** The step whose sentence explains the answer, if not the question's own. */
  readonly toldAt?: number;
  /** Where to look, if not at the cells that the step reads. */
  readonly sources?: readonly Cell[];
  /** The question makes no sense without its sources, so they are ringed from the start. */
  readonly ringed?: boolean;
  /** Marks that are no part of the right working. */
  readonly marks?: readonly Mark[];
  /** Deals with the replies that are more than plainly right or wrong. */
  readonly respond?: (reply: Reply) => Verdict | undefined;
}
