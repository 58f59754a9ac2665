import { plainCharacter } from './characters.ts';

const NEWLINE = 0x0a;
const SPACE = 0x20;
const POINT = 0x2e;
const BACKSLASH = 0x5c;
const ELLIPSIS = 0x2026;
const INVISIBLE = 0xffff;

const NEEDS_FOLDING = /[^\d -/=?_a-z]|^ | {2}/;

/** The plain form of each code point met so far, and 0 for the rest. */
let known: Uint16Array | undefined;

export interface Folded {
  readonly text: string;
  /** Where the characters that were asked about stood in the typed text. */
  readonly origins: number[];
}

/**
 * Turns what was typed into lower-case ASCII, with one space or line feed for each run of white
 * space and two points for an ellipsis. `places` are rising indices into the result.
 */
export function fold(typed: string, places: readonly number[] = []): Folded {
  if (!NEEDS_FOLDING.test(typed)) return { text: typed, origins: [...places] };
  const table = (known ??= new Uint16Array(0x110000));
  const bytes = new Uint8Array(2 * typed.length);
  const origins: number[] = [];
  let wanted = places[0] ?? Infinity;
  let length = 0;
  let continued = false;
  for (let at = 0, next = 0; at < typed.length; at = next) {
    let code = typed.charCodeAt(next++);
    if (code >= 0xd800 && (code = typed.codePointAt(at) as number) > 0xffff) next++;
    const unit = (table[code] ||= plainCharacter(code).codePointAt(0) ?? INVISIBLE);
    if (unit === INVISIBLE) continue;
    if (unit === BACKSLASH && (typed[next] === '\n' || typed[next] === '\r')) {
      // bc and its like end each line of a long number with a backslash.
      continued = true;
    } else if (unit > SPACE) {
      if (unit === ELLIPSIS) bytes[length++] = POINT;
      bytes[length++] = unit === ELLIPSIS ? POINT : unit;
      continued = false;
    } else if (length > 0 && !continued) {
      if (bytes[length - 1] > SPACE) bytes[length++] = unit;
      else if (unit === NEWLINE) bytes[length - 1] = NEWLINE;
    }
    while (length > wanted) wanted = places[origins.push(at)] ?? Infinity;
  }
  return {
    text: new TextDecoder().decode(bytes.subarray(0, length)),
    origins: places.map((_, i) => origins[i] ?? typed.length),
  };
}
