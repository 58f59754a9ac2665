// @vitest-environment jsdom
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { en } from '../../language/en/index.ts';
import { renderPaper, trace } from '../../library/index.ts';
import { sourceOf } from '../../library/trace.ts';
import { sheetAt } from '../sheet.ts';
import { STYLE_IDS, STYLES } from '../styles.ts';
import { drawingOf } from './drawing.ts';
import { COLOURS } from './figures.ts';
import { latexText } from './latex-text.ts';
import { pagesOf } from './pages.ts';
import { drawingAsSvg, frameAsSvg } from './svg.ts';

const fullTrace = (problem, options = {}) => sourceOf(trace(problem, options)).full;

function parsed(svg) {
  const picture = new DOMParser().parseFromString(svg, 'image/svg+xml');
  expect(picture.querySelector('parsererror')).toBeNull();
  const texts = [...picture.querySelectorAll('text')].map((text) => text.textContent);
  return { texts, title: picture.querySelector('title').textContent };
}

test.for(STYLE_IDS)('an SVG in the style %s holds every digit of every step', (style) => {
  for (const problem of ['5003-1847', '7546/23', '5-60']) {
    const traced = fullTrace(problem, { style });
    for (let step = 0; step <= traced.length; step++) {
      const sheet = sheetAt(traced, step, STYLES[style], en);
      const frame = sheet.frame(step);
      const marks = frame.marks.filter((mark) => mark.kind === 'glyph' || mark.kind === 'note');
      expect(parsed(frameAsSvg(sheet, frame)).texts).toEqual(marks.map(({ text }) => text));
    }
  }
});

test('an SVG has a size and a title, and refers to nothing outside itself', () => {
  const svg = renderPaper(trace('7546/23', { lang: 'ru' }), { format: 'svg', step: 2 });
  expect(svg).toMatch(/^<svg xmlns="[^"]+" width="\d+" height="\d+" viewBox="-50 0 [\d.]+ [\d.]+"/);
  expect(parsed(svg).title).toMatch(/^7546 : 23, шаг 2 из \d+$/);
  expect(svg).not.toMatch(/var\(|url\(|href|class=|style|NaN|undefined/);
});

test('text stays text in SVG and in LaTeX', () => {
  const text = '</text><b a="&">';
  const figure = {
    kind: 'text',
    x: 0,
    y: 0,
    size: 1,
    anchor: 'start',
    weight: 500,
    fill: 'ink',
    text,
  } as const;
  const svg = drawingAsSvg({ title: text, width: 1, height: 1, figures: [figure] });
  expect(parsed(svg)).toEqual({ title: text, texts: [text] });
  expect(latexText('\\end{x}%')).toBe('$\\backslash$end$\\{$x$\\}$\\%');
});

test.for([
  ['(ост. 2)', '(\\russian{ост}. 2)'],
  ['……2', '${\\cdot}{\\cdot}{\\cdot}{\\cdot}{\\cdot}{\\cdot}$2'],
  ['16⁻¹²', '16$^{\\mathsf{-12}}$'],
  ['0.12\u03053\u0305', '0.1$\\overline{\\mbox{23}}$'],
  ['0.16\u0307', '0.1\\.{6}'],
])('LaTeX for %s', ([text, source]) => {
  expect(latexText(text)).toBe(source);
});

test('a sheet that is cut into pages keeps each digit once, in order', () => {
  const traced = fullTrace(`${'1234567890'.repeat(70)}+1`);
  const sheet = sheetAt(traced, 0, STYLES.us, en);
  const pages = pagesOf(drawingOf(sheet, sheet.frame(0)));
  const digits = pages.flatMap(({ figures }) =>
    figures
      .filter(({ size, text }) => size === 1 && text !== '+')
      .sort((a, b) => a.y - b.y || a.x - b.x),
  );
  expect(pages.length).toBeGreaterThan(1);
  expect(digits.map(({ text }) => text).join('')).toBe(`${'1234567890'.repeat(70)}1`);
  expect(pages.every(({ figures }) => figures.some(({ kind }) => kind === 'line'))).toBe(true);
});

test('pictures have the colours of the light theme', () => {
  const theme = readFileSync('src/views/theme.css', 'utf8');
  for (const name of ['ink', 'muted', 'faint', 'danger', 'first', 'second', 'result', 'carry'])
    expect(theme).toContain(`--${name}: light-dark(${COLOURS[name]},`);
});
