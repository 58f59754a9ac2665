import fc from 'fast-check';
import { expect, it } from 'vitest';
import { parseProblem } from '../../engine/problem/parse.ts';
import { en } from '../../language/en/index.ts';
import { diagnose } from '../../library/index.ts';
import { settingsOf, type Options } from '../../library/options.ts';
import { cellKey, type Glyph } from '../../paper/marks.ts';
import { STYLE_IDS, STYLES } from '../../paper/styles.ts';
import { frameAsText } from '../../paper/text.ts';
import { faultyWorking, possibleMistakes, type Picture } from './faulty-working.ts';
import type { MistakeId } from './ids.ts';

const problemOf = (text: string) => parseProblem(text, STYLES.us).problem;
const settingsFor = (options: Options) => ({ ...settingsOf(options), words: en });
const glyphsOf = ({ frame }: Picture) =>
  frame.marks.filter((mark): mark is Glyph => mark.kind === 'glyph');
const atParting = (picture: Picture) =>
  glyphsOf(picture).find((glyph) => cellKey(glyph) === cellKey(picture.parting))?.text;

function answerRow(picture: Picture): string {
  const { row } = picture.sheet.layout.resultCell(0);
  return glyphsOf(picture)
    .filter((glyph) => glyph.row === row && glyph.role === 'result' && glyph.slot !== 'point')
    .sort((x, y) => x.column - y.column)
    .map(({ text }) => text)
    .join('');
}

it.each<[MistakeId, string, Options, string | undefined, string | undefined]>([
  ['carry-dropped', '478+356', {}, '1', undefined],
  ['whole-column-sums', '478+356', {}, '4', '14'],
  ['borrow-from-zero', '804-267', { style: 'ru' }, '•', undefined],
  ['stutter-subtract', '786-3', { style: 'fr' }, '8', '5'],
  ['column-by-column', '835*49', {}, '1', '6'],
  ['inner-zero-omitted', '4218/6', { style: 'de' }, '0', '3'],
  ['digit-by-digit', '852/3', {}, '8', '1'],
  ['remainder-too-big', '7546/23', { style: 'cn' }, '8', '7'],
])('%s parts from the right working of %s', (id, text, options, ...expected) => {
  const { right, faulty } = faultyWorking(problemOf(text), { id }, settingsFor(options))!;
  expect([atParting(right), atParting(faulty)]).toEqual(expected);
});

it('draws unshifted rows one under the other', () => {
  const { faulty } = faultyWorking(
    problemOf('835*49'),
    { id: 'row-not-shifted' },
    settingsFor({ style: 'cn' }),
  )!;
  expect(frameAsText(faulty.sheet, faulty.frame)).toMatch(/^( +)7 5 1 5\n\1(3 3 4 0)$/m);
});

it('has no picture of a rule that does no harm', () => {
  expect(
    faultyWorking(problemOf('123+456'), { id: 'carry-dropped' }, settingsFor({})),
  ).toBeUndefined();
  expect(possibleMistakes(problemOf('5!'), settingsFor({}))).toEqual([]);
});

it('writes on the paper the very answer that the rule is known by', () => {
  const whole = fc.stringMatching(/^[1-9][0-9059]{0,4}$/);
  const operand = fc.oneof(
    whole,
    whole,
    whole.map((n) => `(-${n})`),
    fc.stringMatching(/^\d\.\d{1,2}$/),
  );
  const options = fc.record({
    style: fc.constantFrom(...STYLE_IDS),
    base: fc.constantFrom(10, 10, 2, 16, 100),
    places: fc.constant(8),
  });
  let drawn = 0;
  fc.assert(
    fc.property(operand, fc.constantFrom(...'+-*/'), operand, options, (a, sign, b, chosen) => {
      fc.pre(Number(b) !== 0);
      const text = a + sign + b;
      const settings = settingsFor(text.includes('.') ? { ...chosen, base: 10 } : chosen);
      for (const id of possibleMistakes(problemOf(text), settings)) {
        const { right, faulty } = faultyWorking(problemOf(text), { id }, settings)!;
        const digits = BigInt(faulty.answer.value.replace(/[-.]/g, ''));
        const written = digits.toString(settings.base === 100 ? 10 : settings.base).toUpperCase();
        expect(answerRow(faulty).replace(/^0+(?=.)/, ''), id).toBe(written);
        expect(atParting(faulty), id).not.toBe(atParting(right));
        const { left, right: last } = faulty.frame.window;
        expect(
          glyphsOf(faulty).filter(({ column }) => column < left || column > last),
          id,
        ).toEqual([]);
        if (text.includes('.') && settings.style.decimalMark === ',') continue;
        const { correct, matches } = diagnose(text, faulty.answer.text, {
          ...chosen,
          base: settings.base,
        });
        expect([correct, matches.some((match) => match.id === id)], id).toEqual([false, true]);
        drawn++;
      }
    }),
    { seed: 6, numRuns: 150 },
  );
  expect(drawn).toBeGreaterThan(150);
}, 30_000);
