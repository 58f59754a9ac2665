import { plainCharacter } from './characters.ts';
import { ProblemError, type Fault } from './error.ts';
import { characterAt } from './excerpt.ts';

const [SPACE, NEWLINE, BACKSLASH] = [' ', '\n', '\\'].map((character) => character.charCodeAt(0));
const INVISIBLE = -1;

/** Folds `typed` to plain characters, each run of white space to one, and notes their origins. */
function fold(typed: string, origins?: Uint32Array): string {
  const units = new Uint16Array(typed.length);
  const known: number[] = [];
  let length = 0;
  let continued = false;
  for (let at = 0; at < typed.length; at++) {
    const code = typed.codePointAt(at) as number;
    const unit = (known[code] ??= plainCharacter(code).codePointAt(0) ?? INVISIBLE);
    if (origins) origins[length] = at;
    if (code > 0xffff) at++;
    if (unit === INVISIBLE) continue;
    const previous = length > 0 ? units[length - 1] : SPACE;
    if (unit !== SPACE && unit !== NEWLINE) {
      units[length++] = unit;
      continued = false;
    } else if (unit === NEWLINE && previous === BACKSLASH) {
      // bc and its like end each line of a long number with a backslash.
      length--;
      continued = true;
    } else if (previous === SPACE || previous === NEWLINE) {
      if (unit === NEWLINE && length > 0) units[length - 1] = NEWLINE;
    } else if (!continued) units[length++] = unit;
  }
  if (origins) origins[length] = typed.length;
  return new TextDecoder('utf-16le').decode(units.subarray(0, length));
}

/** A cursor over the plain form of what was typed. Its errors point into the original. */
export class Scanner {
  readonly typed: string;
  readonly text: string;
  at = 0;
  private origins?: Uint32Array;

  constructor(typed: string) {
    this.typed = typed;
    this.text = fold(typed);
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
    if (!this.origins) {
      this.origins = new Uint32Array(this.typed.length + 1);
      fold(this.typed, this.origins);
    }
    return this.origins[at];
  }

  typedAt(at: number): string {
    return characterAt(this.typed, this.originOf(at));
  }

  error(fault: Fault, at = this.at): ProblemError {
    return new ProblemError(fault, this.originOf(at));
  }
}
