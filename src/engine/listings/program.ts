import { PROGRAMMING_LANGUAGES } from './languages.ts';
import { listingOf, type Listing, type ListingChoice } from './listing.ts';
import { textOf, type Piece } from './pieces.ts';

export interface Program {
  readonly fileName: string;
  readonly text: string;
}

const AT_THE_TOP = ['preamble', 'base', 'width', 'withRemainder'];
const NOT_CODE = /(?:# |(?<=^| {2}|; )\/\/ ).*|"[^"\n]*"|'[^'\n]*'/gm;
/** Not a member, as in `text.trim`, but possibly spread, as in `...zeros(j)`. */
const NAME = /(?<!\w|[^.]\.)[a-z]\w*/gi;

/** `is_less`, `isLess` and `IsLess` are one name. */
function spellingOf(name: string): string {
  return name.replaceAll('_', '').toLowerCase();
}

/** `main` and all that it names, each piece after those that it needs. */
function neededPieces(listing: Listing): Piece[] {
  const waiting = new Map([...listing].map(([name, piece]) => [spellingOf(name), piece]));
  const needed: Piece[] = [];
  function take(name: string): void {
    const piece = waiting.get(name);
    if (!piece) return;
    waiting.delete(name);
    for (const used of textOf(piece).replace(NOT_CODE, '').match(NAME) ?? []) {
      take(spellingOf(used));
    }
    needed.push(piece);
  }
  take('preamble');
  take('main');
  return needed;
}

/** A whole program, without anchors, that answers a judge's input in decimal. */
export function wholeProgram(choice: ListingChoice): Program {
  const pieces = neededPieces(listingOf(choice));
  const isAtTop = ({ name }: Piece): boolean => AT_THE_TOP.includes(name);
  const top = AT_THE_TOP.flatMap((name) => pieces.filter((piece) => piece.name === name));
  const functions = pieces.filter((piece) => !isAtTop(piece));
  const opening = top.map((piece) => textOf(piece) + (piece.name === 'preamble' ? '\n' : ''));
  const blocks = [opening.join('\n').trim(), ...functions.map(textOf)].filter(Boolean);
  const { extension } = PROGRAMMING_LANGUAGES[choice.language];
  return {
    fileName: `${choice.method.replaceAll('-', '_')}.${extension}`,
    text: `${blocks.join(choice.language === 'python' ? '\n\n\n' : '\n\n')}\n`,
  };
}
