import { describe, expect, test } from 'vitest';
import { readCases } from '../../tests/support/cases.ts';
import { stepsOf, traced } from '../../tests/support/traces.ts';
import { en } from '../language/en/index.ts';
import { narrate } from '../language/narration/narrate.ts';
import { plainText } from '../language/spans.ts';
import { glyphsAt } from './emphasis.ts';
import { freshGlyphs } from './marks.ts';
import { sheetAt } from './sheet.ts';
import { STYLE_IDS, STYLES } from './styles.ts';

describe.each(STYLE_IDS)('problems that are easy to draw wrongly, in the %s style', (id) => {
  const style = STYLES[id];
  const work = (text, options = {}) => traced(text, { ...options, style: id });
  const frameAt = (trace, step) => sheetAt(trace, step, style, en).frame(step);
  const glyphsOf = (frame) => frame.marks.filter(({ kind }) => kind === 'glyph');
  const stepsWith = (trace, kind) =>
    stepsOf(trace).filter((step) => step > 0 && trace.eventAt(step - 1).kind === kind);
  const footerOf = (trace) =>
    frameAt(trace, trace.length).marks.find(({ size }) => size === 'conclusion').text;

  function answerCells(trace) {
    const { row } = sheetAt(trace, trace.length, style, en).layout.resultCell(0);
    return glyphsOf(frameAt(trace, trace.length))
      .filter(
        (glyph) =>
          glyph.row === row &&
          glyph.role === 'result' &&
          glyph.slot !== 'open' &&
          glyph.slot !== 'close',
      )
      .sort((x, y) => x.column - y.column || (x.slot ? 1 : -1));
  }
  const answerOnPaper = (trace) =>
    answerCells(trace)
      .map(({ text }) => text)
      .join('')
      .replace(',', '.');

  test.each(readCases('pitfalls'))('$problem is $answer', ({ problem, options, answer }) => {
    const base = Number(/base=(\d+)/.exec(options)?.[1] ?? 10);
    const trace = work(problem.replace(',', '.'), { base, decimal: options === 'decimal' });
    expect(trace.answer.text).toBe(answer);
    expect(answerOnPaper(trace)).toBe(answer.replace(/ r .*|[-()]/g, ''));
  });

  test('a last quotient digit of 0 is written by a step of its own', () => {
    const trace = work('27657134/34129');
    const [step] = stepsWith(trace, 'zero');
    expect(answerCells(trace).at(-1)).toMatchObject({ text: '0', step });
  });

  test('a 0 before the decimal mark is written before the mark is', () => {
    const [, zero, mark] = answerCells(work('245/8', { decimal: true }));
    expect([zero.text, mark.text, mark.step - zero.step]).toEqual(['0', style.decimalMark, 1]);
  });

  test('each hop of a borrow writes something', () => {
    const trace = work('9000-584');
    const hops = stepsWith(trace, 'borrow').map(
      (step) => freshGlyphs(frameAt(trace, step)).length > 0,
    );
    expect(hops).toEqual([true, true, true]);
  });

  test('the 4 in 6 × 9 + 4 leads back to 7 × 6', () => {
    const trace = work('97*6');
    const frame = frameAt(trace, 3);
    const carry = glyphsAt(frame, freshGlyphs(frame)[0].from).find(({ role }) => role === 'carry');
    expect(carry.text).toBe('4');
    expect(glyphsAt(frame, carry.from).map(({ text }) => text)).toEqual(['7', '6']);
    expect(plainText(narrate(trace, carry.cause, style, en).equation)).toBe(
      `7 ${style.times} 6 = 42`,
    );
  });

  test('the divisor is made whole first', () => {
    const trace = work('2019/6.73');
    expect(plainText(narrate(trace, 1, style, en).equation)).toBe(`201900 ${style.divide} 673`);
    expect(stepsWith(trace, 'zero')).toHaveLength(2);
  });

  test('the mark of 2.50 is in every frame', () => {
    const trace = work('2.50/50');
    const marked = (step) =>
      glyphsOf(frameAt(trace, step)).some(({ slot, role }) => slot === 'point' && role === 'first');
    expect(stepsOf(trace).filter((step) => !marked(step))).toEqual([]);
  });

  test.runIf(style.division === 'bracket')('quotient digits stand over their columns', () => {
    const columns = answerCells(work('9773/96', { decimal: true }))
      .filter(({ slot }) => !slot)
      .map(({ column }) => column);
    expect(columns).toEqual([1, 2, 3, 4, 5, 6, 7, 8, 9]);
  });

  test('a remainder of 0 stays written only where the school keeps it', () => {
    const trace = work('4218/6');
    const faint = glyphsOf(frameAt(trace, trace.length)).filter(({ look }) => look === 'faint');
    expect(faint.map(({ text }) => text)).toEqual(['cn', 'ru'].includes(id) ? [] : ['0']);
  });

  test('inner limbs keep their zeros', () => {
    expect(
      answerCells(work('20!', { base: 10_000 }))
        .map(({ text }) => text)
        .join('|'),
    ).toBe('243|2902|0081|7664|0000');
  });

  test('the sign is settled under the columns, and zero has none', () => {
    expect(footerOf(work('5-6'))).toBe('5 − 6 = −1');
    expect(footerOf(work('0*-1'))).toBe(`0 ${style.times} (−1) = 0`);
  });
});
