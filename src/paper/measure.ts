// All lengths are in digit heights: the font size of a full-size digit is 1.

import { limbWidth } from '../engine/limbs/convert.ts';
import type { Note } from './marks.ts';

export const DIGIT_WIDTH = 0.65;
export const SMALL_SIZE = 0.58;
export const NOTE_SIZES: Record<Note['size'], number> = {
  header: 0.36,
  label: 0.46,
  conclusion: 0.6,
  large: 0.8,
};

const WIDE = /[\u2e80-\ua4cf\uff00-\uff60]/g;
const ELLIPSIS = /…/g;
const COMBINING = /[\u0300-\u036f]/g;
const NARROW = /[ .,:·()!il]/g;

function countOf(pattern: RegExp, text: string): number {
  return text.match(pattern)?.length ?? 0;
}

/** How many character cells a terminal gives the text. */
export function terminalWidth(text: string): number {
  return text.length + countOf(WIDE, text) - countOf(COMBINING, text);
}

/** An estimate on the wide side, since the layout cannot ask a font. */
export function textWidth(text: string, size = 1): number {
  const plain = text.length - countOf(COMBINING, text) - countOf(NARROW, text) / 2;
  const square = countOf(WIDE, text) + countOf(ELLIPSIS, text);
  return (plain * DIGIT_WIDTH + square * (1 - DIGIT_WIDTH)) * size;
}

export function labelWidth(text: string): number {
  return textWidth(text, NOTE_SIZES.label);
}

const MOST_NAMED_COLUMNS = 8;
const NAMED_COLUMN_WIDTH = 2;

/** Only a few columns can be wide enough to carry the names of their places. */
export function namesFit(columns: number, base: number): boolean {
  return base === 10 && columns <= MOST_NAMED_COLUMNS;
}

/** The width of a column in a sum, difference or product. */
export function columnWidthFor(base: number, named: boolean, characters = limbWidth(base)): number {
  const roomy = Math.max(characters, limbWidth(base) * 1.25) * DIGIT_WIDTH + 0.55;
  return named ? Math.max(NAMED_COLUMN_WIDTH, roomy) : roomy;
}
