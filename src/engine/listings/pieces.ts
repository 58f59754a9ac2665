// A source file is a run of pieces, each opened by a comment `@piece name`. A line may end in an
// anchor, a comment such as `@carry` or `@carry.keep`, which ties it to the steps of a trace.

export interface Line {
  /** Without its anchor. */
  readonly text: string;
  /** `carry` for both `@carry` and `@carry.keep`: lines that share an anchor light up together. */
  readonly anchor?: string;
  /** The whole tag, which says what values stand beside the line. */
  readonly tag?: string;
}

/** One function, type or constant. */
export interface Piece {
  readonly name: string;
  readonly lines: readonly Line[];
}

const OPENING = /^(?:#|\/\/) @piece (\w+)$/m;
const TAG = /\s*(?:#|\/\/) @([a-z.-]+)$/;

function lineOf(text: string, tag?: string): Line {
  return tag ? { text, tag, anchor: tag.split('.')[0] } : { text };
}

function linesOf(body: string, wide: boolean): Line[] {
  const lines: Line[] = [];
  for (const written of body.trim().split('\n')) {
    const [text, tag] = written.split(TAG);
    if (tag === 'wide') {
      if (wide) lines.push({ text });
    } else if (tag && text === '') {
      // Prettier moves a comment after an opening brace to the next line.
      lines[lines.length - 1] = lineOf(lines[lines.length - 1].text, tag);
    } else lines.push(lineOf(text, tag));
  }
  return lines;
}

/** What stands before the first piece is dropped, and so are `@wide` lines unless `wide` is set. */
export function piecesOf(source: string, wide: boolean): Piece[] {
  const [, ...parts] = source.replaceAll('\r\n', '\n').split(OPENING);
  const pieces: Piece[] = [];
  for (let index = 0; index < parts.length; index += 2) {
    pieces.push({ name: parts[index], lines: linesOf(parts[index + 1], wide) });
  }
  return pieces;
}

export function textOf({ lines }: Piece): string {
  return lines.map((line) => line.text).join('\n');
}
