import { shortened } from '../../language/numbers.ts';

/** A text field takes seconds to lay out a million characters. */
export const LONGEST_IN_FIELD = 2000;

/** Keeps long runs of text out of a field, which shows a short stand-in for each. */
export class LongTexts {
  readonly #held = new Map<string, string>();

  hold(text: string): string {
    const ends = shortened(text.trim()).replace(/[\s⟦⟧]/g, '');
    // Invisible joiners tell apart two texts whose ends are the same.
    const standIn = `⟦${ends}${'\u2060'.repeat(this.#held.size)}⟧`;
    this.#held.set(standIn, text);
    return standIn;
  }

  /** A problem with each long operand held back. */
  abbreviate(text: string): string {
    return text.replace(/[^ ]+/g, (run) => (run.length > LONGEST_IN_FIELD ? this.hold(run) : run));
  }

  expand(text: string): string {
    return text.replace(/⟦[^⟦⟧]*⟧/g, (standIn) => this.#held.get(standIn) ?? standIn);
  }
}
