import { describe, expect, test } from 'vitest';
import {
  ARITHMETIC_METHODS,
  awkwardProblems,
  stepsOf,
  traced,
} from '../../tests/support/traces.ts';
import { en } from '../language/en/index.ts';
import { narrate } from '../language/narration/narrate.ts';
import { plainText } from '../language/spans.ts';
import { cellKey } from './marks.ts';
import { letterGlyph, letterNote } from './shapes.ts';
import { sheetAt } from './sheet.ts';
import { STYLE_IDS, STYLES } from './styles.ts';
import { frameAsText } from './text.ts';

/** The ink of a mark: a little less than its letters' boxes, and much less for punctuation. */
function inkOf(grid, mark) {
  const { x, y, width, size, anchor } =
    mark.kind === 'glyph' ? letterGlyph(grid, mark) : letterNote(grid, mark);
  const inked = /^[.,()]$/.test(mark.text) ? 0.1 : width * 0.88;
  const middle = x + { start: width / 2, middle: 0, end: -width / 2 }[anchor];
  return {
    mark,
    left: middle - inked / 2,
    right: middle + inked / 2,
    top: y - size * 0.37,
    bottom: y + size * 0.37,
  };
}

function faultsIn(sheet, frame) {
  const { grid } = sheet;
  const inks = frame.marks
    .filter(({ kind }) => kind === 'glyph' || kind === 'note')
    .map((mark) => inkOf(grid, mark));
  const faults =
    new Set(frame.marks.map(({ id }) => id)).size < frame.marks.length
      ? ['two marks share an id']
      : [];
  for (const [index, ink] of inks.entries()) {
    if (!(ink.left >= 0 && ink.right <= grid.width && ink.top >= 0 && ink.bottom <= grid.height))
      faults.push(`${ink.mark.text} is off the sheet`);
    for (const other of inks.slice(index + 1)) {
      const apart =
        ink.right <= other.left ||
        other.right <= ink.left ||
        ink.bottom <= other.top ||
        other.bottom <= ink.top;
      if (!apart) faults.push(`${ink.mark.text} overlaps ${other.mark.text}`);
    }
  }
  const cells = new Set(frame.marks.map(cellKey));
  if (frame.sources.some((cell) => !cells.has(cellKey(cell))))
    faults.push('a source cell is empty');
  return faults;
}

const looks = ({ marks, sources }) =>
  JSON.stringify([
    marks.map(({ row, column, text, look, struck, count }) => [
      row,
      column,
      text,
      look,
      struck,
      count,
    ]),
    sources,
  ]);

describe.each(STYLE_IDS)('in the %s style', (id) => {
  const style = STYLES[id];
  const traces = awkwardProblems().map(([text, options]) => ({
    name: `${text} ${JSON.stringify(options)}`,
    trace: traced(text, { ...options, style: id }),
  }));

  function faultsOfAll(check) {
    return traces.flatMap(({ name, trace }) =>
      stepsOf(trace).flatMap((step) =>
        check(trace, step, sheetAt(trace, step, style, en)).map(
          (fault) => `${name} step ${step}: ${fault}`,
        ),
      ),
    );
  }

  test('no two marks share a place, none is clipped, and every step changes the picture', () => {
    let previous;
    const faults = faultsOfAll((_, step, sheet) => {
      const frame = sheet.frame(step);
      const unchanged = step > 0 && looks(frame) === previous;
      previous = looks(frame);
      return [...faultsIn(sheet, frame), ...(unchanged ? ['nothing changes'] : [])];
    });
    expect(faults.slice(0, 12)).toEqual([]);
  });

  test('the text shows every glyph, and every step has an equation and a sentence', () => {
    const faults = faultsOfAll((trace, step, sheet) => {
      const frame = sheet.frame(step);
      const digitsIn = (text) => text.normalize('NFKC').replace(/\D/g, '').length;
      const written = frame.marks
        .filter(({ size }) => size !== 'header')
        .map(({ text }) => text ?? '');
      const { equation, sentence } = narrate(trace, step, style, en);
      const told = plainText(`${equation}|${sentence}`);
      return [
        ...(digitsIn(frameAsText(sheet, frame)) === digitsIn(written.join(''))
          ? []
          : ['the text loses a digit']),
        ...(/^.+\|.+\.$/.test(told) && !/undefined|NaN|false|[\ue000-\ue00f]/.test(told)
          ? []
          : [told]),
      ];
    });
    expect(faults.slice(0, 12)).toEqual([]);
  });

  test('the last frame holds the result in its cells', () => {
    for (const { name, trace } of traces.filter(
      ({ trace }) => trace.method !== 'factorial-digits',
    )) {
      const sheet = sheetAt(trace, trace.length, style, en);
      const texts = new Map(
        sheet
          .frame(trace.length)
          .marks.filter(({ kind }) => kind === 'glyph')
          .map((glyph) => [cellKey(glyph), glyph.text]),
      );
      const { c } = trace.stateAt(trace.length).arrays;
      const written = c.map((_, limb) =>
        parseInt(
          texts.get(cellKey(sheet.layout.resultCell(limb))),
          trace.base > 36 ? 10 : trace.base,
        ),
      );
      expect(written, name).toEqual(c);
    }
  });

  test.each(ARITHMETIC_METHODS)(
    'a window of $method shows just what the whole sheet shows there',
    ({ method, sign }) => {
      const second = method.endsWith('short') ? '907' : '98706005432';
      const trace = traced(`91000000000007654000123 ${sign} ${second}`, { method, style: id });
      const listed = (marks) =>
        marks.map(({ id, text, look, struck }) => `${id} ${text} ${look} ${struck}`).sort();
      for (const step of stepsOf(trace).filter(
        (each) => each % Math.ceil(trace.length / 25) === 0 || each === trace.length,
      )) {
        const sheet = sheetAt(trace, step, style, en);
        const whole = sheet.frame(step).marks;
        const focus = sheet.focus(step);
        for (const [row, column] of [
          [focus.row, focus.column],
          [2, focus.column - 7],
          [2, focus.column + 5],
        ]) {
          const window = { top: row - 2, bottom: row + 2, left: column - 2, right: column + 2 };
          const inside = (mark) =>
            mark.kind === 'glyph' &&
            Math.abs(mark.row - row) <= 2 &&
            Math.abs(mark.column - column) <= 2;
          expect(
            listed(sheet.frame(step, window).marks.filter(({ kind }) => kind === 'glyph')),
            `step ${step}`,
          ).toEqual(listed(whole.filter(inside)));
        }
      }
    },
  );
});
