// Writes a whole document for pdfLaTeX: one TikZ picture on a page of its own size.

import { en } from '../../language/en/index.ts';
import type { Frame } from '../marks.ts';
import { Page } from '../page.ts';
import type { Point } from '../shapes.ts';
import { Sheet } from '../sheet.ts';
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
import { CHINESE, CYRILLIC, latexText } from './latex-text.ts';
import { pagesOf, type DrawingPage } from './pages.ts';

const POINTS_PER_DIGIT = 20;
const FONT_POINTS = 10;
/** TeX's sans-serif digits are smaller than the screen's at the same size. */
const FONT_GAIN = 1.08;
const ANCHORS = { start: 'base west', middle: 'base', end: 'base east' };

const COLOUR_LINES = Object.entries(COLOURS).map(
  ([name, hex]) => `\\definecolor{${name}}{HTML}{${hex.slice(1).toUpperCase()}}`,
);
/** The AMS Cyrillic font is named because it is the one outline font that a small TeX Live has. */
const RUSSIAN_LINES = [
  '\\usepackage[OT2,OT1]{fontenc}',
  '\\DeclareFontFamily{OT2}{wncyss}{}',
  '\\DeclareFontShape{OT2}{wncyss}{m}{n}{<->wncyss10}{}',
  '\\newcommand\\russian[1]{{\\usefont{OT2}{wncyss}{m}{n}#1}}',
];

function points(length: number): string {
  return `${rounded(length * POINTS_PER_DIGIT, 2)}pt`;
}

function at({ x, y }: Point): string {
  return `(${rounded(x, 3)},${rounded(y, 3)})`;
}

function paint(fill?: Colour, outline?: Outline): string[] {
  const options = fill ? [`fill=${fill}`] : [];
  if (outline) options.push(`draw=${outline.colour}`, `line width=${points(outline.thickness)}`);
  const [dash, gap] = outline?.dashes?.map(points) ?? [];
  return dash ? [...options, `dash pattern=on ${dash} off ${gap}`] : options;
}

function command(figure: Figure): string {
  switch (figure.kind) {
    case 'text': {
      const { anchor, fill, size, weight, text } = figure;
      const scale = rounded((size * FONT_GAIN * POINTS_PER_DIGIT) / FONT_POINTS, 3);
      const words = `${weight > 500 ? '\\bfseries ' : ''}${latexText(text)}`;
      return `\\node[anchor=${ANCHORS[anchor]},text=${fill},scale=${scale}] at ${at(figure)} {${words}};`;
    }
    case 'box': {
      const { x, y, width, height, radius, fill, outline } = figure;
      const corners = `rounded corners=${points(Math.min(radius, width / 2, height / 2))}`;
      const far = { x: x + width, y: y + height };
      return `\\path[${[...paint(fill, outline), corners].join()}] ${at(figure)} rectangle ${at(far)};`;
    }
    case 'line': {
      const [from, second, third, to] = figure.points.map(at);
      const path = to ? `.. controls ${second} and ${third} .. ${to}` : `-- ${second}`;
      return `\\path[${paint(undefined, figure.outline).join()}] ${from} ${path};`;
    }
    case 'polygon':
      return `\\path[fill=${figure.fill}] ${figure.points.map(at).join(' -- ')} -- cycle;`;
  }
}

function picture({ width, height, figures, place }: DrawingPage): string {
  const axes = `x=${POINTS_PER_DIGIT}pt,y=-${POINTS_PER_DIGIT}pt`;
  return [
    `\\noindent\\begin{tikzpicture}[${axes},inner sep=0,line cap=round,font=\\sffamily]`,
    `\\useasboundingbox (${-SIDE_MARGIN},0) rectangle ${at({ x: width + SIDE_MARGIN, y: height })};`,
    ...(place ? [`\\node[anchor=west] at (0.5,0.6) {[${place.row}, ${place.column}]};`] : []),
    ...figures.map(command),
    '\\end{tikzpicture}%',
  ].join('\n');
}

function typeset(drawing: Drawing): { geometry: string; body: string } {
  const pages = pagesOf(drawing);
  const { width, height } = pages[0];
  return {
    geometry: `\\usepackage[papersize={${points(width + 2 * SIDE_MARGIN + 0.3)},${points(height + 0.3)}},margin=2pt]{geometry}`,
    body: pages.map(picture).join('\n\\newpage\n'),
  };
}

function writes({ figures }: Drawing, script: RegExp): boolean {
  return figures.some((figure) => figure.kind === 'text' && script.test(figure.text));
}

function documentOf(drawing: Drawing, preamble: readonly string[], body: string): string {
  return [
    `% ${drawing.title.replace(/\s/g, ' ')}`,
    '\\documentclass{article}',
    '\\usepackage{tikz}',
    ...(writes(drawing, CYRILLIC) ? RUSSIAN_LINES : []),
    ...preamble,
    ...COLOUR_LINES,
    '\\pagestyle{empty}',
    '\\begin{document}',
    body,
    '\\end{document}\n',
  ].join('\n');
}

export function frameAsLatex(sheet: Sheet, frame: Frame): string {
  const drawing = drawingOf(sheet, frame);
  const own = typeset(drawing);
  if (!writes(drawing, CHINESE)) return documentOf(drawing, [own.geometry], own.body);

  // Only a full TeX Live has a Chinese font. Any other gets the same picture labelled in English.
  const { trace, working, style } = sheet.page;
  const english = new Sheet(new Page(trace, working, style, en));
  const spare = typeset(drawingOf(english, english.frame(frame.step)));
  const preamble = [
    '\\newif\\ifchinese',
    '\\IfFileExists{CJKutf8.sty}{\\IfFileExists{c70gbsn.fd}{\\chinesetrue}{}}{}',
    `\\ifchinese\n\\usepackage{CJKutf8}\n${own.geometry}\n\\else`,
    '\\PackageWarningNoLine{longhand}{The labels are in English. For Chinese, install cjk and arphic}',
    `${spare.geometry}\n\\fi`,
  ];
  const chinese = `\\begin{CJK}{UTF8}{gbsn}\n${own.body}\n\\end{CJK}`;
  return documentOf(drawing, preamble, `\\ifchinese\n${chinese}\n\\else\n${spare.body}\n\\fi`);
}
