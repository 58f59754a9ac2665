// Lengths are in digit heights from the top left corner of the sheet.

import type { Box } from '../grid.ts';
import type { Note } from '../marks.ts';
import type { Point } from '../shapes.ts';

/** The light theme's colours, since a picture ends up on a white page. */
export const COLOURS = {
  paper: '#ffffff',
  ink: '#1e2330',
  muted: '#596172',
  faint: '#6f7787',
  danger: '#b3261e',
  first: '#0b5cad',
  second: '#ad4207',
  result: '#09704d',
  carry: '#8330b8',
  firstWash: '#e6eff9',
  secondWash: '#f9ece4',
  resultWash: '#e7f3ee',
  carryWash: '#f4eafb',
  resultTag: '#d0e4dc',
  band: '#eef7f3',
};
export type Colour = keyof typeof COLOURS;

export interface Outline {
  readonly colour: Colour;
  readonly thickness: number;
  /** The length of a dash and of a gap. */
  readonly dashes?: readonly [number, number];
}

/** One line of text, with its baseline at `y`. */
export interface TextFigure extends Point {
  readonly kind: 'text';
  readonly text: string;
  readonly size: number;
  readonly anchor: Note['anchor'];
  readonly weight: number;
  readonly fill: Colour;
}

export interface BoxFigure extends Box {
  readonly kind: 'box';
  readonly radius: number;
  readonly fill?: Colour;
  readonly outline?: Outline;
}

/** Two points make a straight line, and four a cubic curve. */
export interface LineFigure {
  readonly kind: 'line';
  readonly points: readonly Point[];
  readonly outline: Outline;
}

export interface PolygonFigure {
  readonly kind: 'polygon';
  readonly points: readonly Point[];
  readonly fill: Colour;
}

export type Figure = TextFigure | BoxFigure | LineFigure | PolygonFigure;

/** Later figures lie on top of earlier ones. */
export interface Drawing {
  readonly title: string;
  readonly width: number;
  readonly height: number;
  readonly figures: readonly Figure[];
}

/** Room on each side of a file's picture, whose words are set in fonts that may run wider. */
export const SIDE_MARGIN = 0.5;

export function rounded(value: number, places: number): number {
  return Number(value.toFixed(places));
}
