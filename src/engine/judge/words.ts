export interface Words {
  readonly words: string[];
  /** The line of each word, from 1. */
  readonly lines: number[];
}

const [LINE_FEED, RETURN, CTRL_Z, SPACE] = [10, 13, 26, 32];
const RARE_SPACE = /[\s\u200b]/;

function isSpace(code: number): boolean {
  if (code <= SPACE) return code === SPACE || (code >= 9 && code <= RETURN) || code === CTRL_Z;
  return code > 127 && RARE_SPACE.test(String.fromCharCode(code));
}

/** Splits on white space, as a judge does. A line may end in LF, CRLF or CR. */
export function splitWords(text: string): Words {
  const words: string[] = [];
  const lines: number[] = [];
  let line = 1;
  let start = 0;
  for (let at = 0; at <= text.length; at++) {
    const code = at < text.length ? text.charCodeAt(at) : SPACE;
    if (!isSpace(code)) continue;
    if (at > start) {
      words.push(text.slice(start, at));
      lines.push(line);
    }
    start = at + 1;
    if (code === LINE_FEED || (code === RETURN && endsLine(text, at))) line++;
  }
  return { words, lines };
}

/** A return that leads to a line feed, even through the second return of CR CR LF, is not counted. */
function endsLine(text: string, at: number): boolean {
  return !text.startsWith('\n', at + 1) && !text.startsWith('\r\n', at + 1);
}
