// Writes an SVG that needs nothing outside itself. Office programs ignore style sheets, so it has none.

import type { Frame } from '../marks.ts';
import type { Point } from '../shapes.ts';
import type { Sheet } from '../sheet.ts';
import { drawingOf } from './drawing.ts';
import {
  COLOURS,
  rounded,
  SIDE_MARGIN,
  type Colour,
  type Drawing,
  type Figure,
} from './figures.ts';
import type { Outline } from './figures.ts';

/** How tall a digit is when the picture is shown at its own size. */
const PIXELS_PER_DIGIT = 48;
const FONTS =
  "Inter, Arial, Helvetica, 'Liberation Sans', 'Noto Sans', 'PingFang SC', 'Microsoft YaHei', sans-serif";

type Attributes = Record<string, string | number | undefined>;

export interface Element {
  readonly tag: 'text' | 'rect' | 'path';
  readonly attributes: Attributes;
  readonly text?: string;
}

/** Programs hint text badly at a font size of 1, so a digit is 100 units tall. */
export function inUnits(length: number): number {
  return rounded(length * 100, 1);
}

function pathThrough(points: readonly Point[], command: 'L' | 'C'): string {
  const [first, ...rest] = points.map(({ x, y }) => `${inUnits(x)} ${inUnits(y)}`);
  return `M${first}${command}${rest.join(' ')}`;
}

export function elementOf(figure: Figure, colours: Record<Colour, string> = COLOURS): Element {
  const paint = (fill?: Colour, outline?: Outline): Attributes => ({
    fill: fill ? colours[fill] : 'none',
    stroke: outline && colours[outline.colour],
    'stroke-width': outline && inUnits(outline.thickness),
    'stroke-linecap': outline && 'round',
    'stroke-dasharray': outline?.dashes?.map(inUnits).join(' '),
  });
  switch (figure.kind) {
    case 'text': {
      const { x, y, size, weight, anchor, fill, text } = figure;
      const font = { 'font-size': inUnits(size), 'font-weight': Math.floor(weight / 100) * 100 };
      const place = { x: inUnits(x), y: inUnits(y), 'text-anchor': anchor };
      return { tag: 'text', attributes: { ...place, ...font, ...paint(fill) }, text };
    }
    case 'box': {
      const { x, y, width, height, radius: rx, fill, outline } = figure;
      const lengths = Object.entries({ x, y, width, height, rx }).map(([name, length]) => [
        name,
        inUnits(length),
      ]);
      return {
        tag: 'rect',
        attributes: { ...Object.fromEntries(lengths), ...paint(fill, outline) },
      };
    }
    case 'line': {
      const d = pathThrough(figure.points, figure.points.length > 2 ? 'C' : 'L');
      return { tag: 'path', attributes: { d, ...paint(undefined, figure.outline) } };
    }
    case 'polygon': {
      const d = `${pathThrough(figure.points, 'L')}z`;
      return { tag: 'path', attributes: { d, ...paint(figure.fill) } };
    }
  }
}

function escaped(text: string): string {
  return text.replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);
}

function written(attributes: Attributes): string {
  return Object.entries(attributes)
    .map(([name, value]) => (value === undefined ? '' : ` ${name}="${escaped(String(value))}"`))
    .join('');
}

function markup({ tag, attributes, text }: Element): string {
  const opening = `<${tag}${written(attributes)}`;
  return text === undefined ? `${opening}/>` : `${opening}>${escaped(text)}</${tag}>`;
}

export function drawingAsSvg({ title, width: inner, height, figures }: Drawing): string {
  const [x, width] = [-SIDE_MARGIN, inner + 2 * SIDE_MARGIN];
  const root = {
    xmlns: 'http://www.w3.org/2000/svg',
    width: Math.ceil(width * PIXELS_PER_DIGIT),
    height: Math.ceil(height * PIXELS_PER_DIGIT),
    viewBox: `${inUnits(x)} 0 ${inUnits(width)} ${inUnits(height)}`,
    role: 'img',
    'font-family': FONTS,
  };
  const paper: Figure = { kind: 'box', x, y: 0, width, height, radius: 0, fill: 'paper' };
  const body = [paper, ...figures].map((figure) => markup(elementOf(figure))).join('\n');
  return `<svg${written(root)}>\n<title>${escaped(title)}</title>\n${body}\n</svg>\n`;
}

export function frameAsSvg(sheet: Sheet, frame: Frame): string {
  return drawingAsSvg(drawingOf(sheet, frame));
}
