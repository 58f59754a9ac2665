import { limbWidth } from '../limbs/convert.ts';
import type { MethodId } from '../methods/ids.ts';
import type { Habits } from '../methods/method.ts';
import type { ProgrammingLanguage } from './languages.ts';
import { piecesOf, type Piece } from './pieces.ts';
import { sourcesOf } from './sources.ts';

export interface ListingChoice {
  readonly method: MethodId;
  readonly language: ProgrammingLanguage;
  /** 10 by default. */
  readonly base?: number;
  /** How a sum with a negative term subtracts, and which partial product comes first. */
  readonly habits?: Partial<Habits>;
  /** Whether a division prints `q r` in place of `q`. */
  readonly remainder?: boolean;
}

/** Every piece that a method could use, by name. */
export type Listing = ReadonlyMap<string, Piece>;

/** Up to this base a double holds every cell exactly, and 64 bits every deferred total. */
const WIDEST_NARROW_BASE = 10_000;

/** The JavaScript sources have BigInt cells. A narrow base gets the plain numbers that suit it. */
function withNumberCells(source: string): string {
  return source
    .replace(/\b(\d+)n\b/g, '$1')
    .replaceAll('BigInt', 'Number')
    .replace(/[\w.]+(?:\[[^\]]+\])? \/ [a-z]+\b(?![.(])/gi, 'Math.floor($&)');
}

function adapted(source: string, language: ProgrammingLanguage, wide: boolean): string {
  if (language !== 'javascript') return source;
  const script = source.replace(/^export /gm, '');
  return wide ? script : withNumberCells(script);
}

function withSettings(source: string, base: number, remainder: boolean): string {
  const sized = source
    .replace(/\bBASE = 10/, `BASE = ${base}`)
    .replace(/\bWIDTH = 1/, `WIDTH = ${limbWidth(base)}`);
  if (!remainder) return sized;
  return sized
    .replace('REMAINDER = False', 'REMAINDER = True')
    .replace('REMAINDER = false', 'REMAINDER = true');
}

export function listingOf(choice: ListingChoice): Listing {
  const { method, language, base = 10, habits = {}, remainder = false } = choice;
  const wide = base > WIDEST_NARROW_BASE;
  const listing = new Map<string, Piece>();
  for (const source of sourcesOf(method, language, base, habits)) {
    const text = adapted(withSettings(source, base, remainder), language, wide);
    for (const piece of piecesOf(text, wide)) {
      if (!listing.has(piece.name)) listing.set(piece.name, piece);
    }
  }
  return listing;
}
