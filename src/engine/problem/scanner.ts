import { ProblemError, type Fault } from './error.ts';
import { characterAt } from './excerpt.ts';
import { fold } from './fold.ts';

/** A cursor over the plain form of what was typed. Its errors point into the original. */
export class Scanner {
  readonly typed: string;
  readonly text: string;
  at = 0;

  constructor(typed: string) {
    this.typed = typed;
    this.text = fold(typed).text;
  }

  get done(): boolean {
    return this.at >= this.text.length;
  }

  /** What the sticky `pattern` matches at the cursor, or `''`. */
  peek(pattern: RegExp): string {
    pattern.lastIndex = this.at;
    return pattern.exec(this.text)?.[0] ?? '';
  }

  /** Like `peek`, but moves past the match and any space after it. */
  take(pattern: RegExp): string {
    const match = this.peek(pattern);
    this.at += match.length;
    if (this.text[this.at] === ' ' || this.text[this.at] === '\n') this.at++;
    return match;
  }

  /** Where a plain character stood in the typed text. */
  originOf(at: number): number {
    return this.originsOf([at])[0];
  }

  /** The same for several characters, in rising order, with one pass over the text. */
  originsOf(places: readonly number[]): number[] {
    return fold(this.typed, places).origins;
  }

  typedAt(at: number): string {
    return characterAt(this.typed, this.originOf(at));
  }

  error(fault: Fault, at = this.at): ProblemError {
    return new ProblemError(fault, this.originOf(at));
  }
}
