import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { readCases } from '../../../tests/support/cases.ts';
import { parseProblem } from '../../engine/problem/parse.ts';
import { en } from '../../language/en/index.ts';
import { calculate, diagnose, ProblemError, type Options } from '../../library/index.ts';
import { settingsOf } from '../../library/options.ts';
import { checkAnswer } from './diagnose.ts';
import { MISTAKE_IDS } from './ids.ts';
import { pointAt } from './wrong-place.ts';

const CASES = readCases('mistakes');
const ids = (problem: string, answer: string, options?: Options) =>
  diagnose(problem, answer, options).matches.map(({ id }) => id);

describe('the rules', () => {
  it('are those of the table', () => {
    expect(MISTAKE_IDS.toSorted()).toEqual(CASES.map(({ id }) => id).sort());
  });

  it.each(CASES)('$id explains $problem in every style and language', (row) => {
    for (const style of ['us', 'uk', 'cn', 'ru', 'fr', 'de'] as const)
      expect(ids(row.problem, row['wrong answer'], { style })).toContain(row.id);
    const openings = { en: /^This looks like /, zh: /^看起来像是/, ru: /^Похоже/ };
    for (const lang of ['en', 'zh', 'ru'] as const)
      for (const { explanation } of diagnose(row.problem, row['wrong answer'], { lang }).matches)
        expect(explanation).toMatch(openings[lang]);
  });

  it.each<[string, string, string[], Options?]>([
    ['860-324', '544', ['smaller-from-larger', 'zero-minus-n-is-n']],
    ['804-267', '538', []],
    ['5003-1847', '4266', ['borrow-no-decrement']],
    ['5003-1847', '3256', ['borrow-from-zero']],
    ['267-804', '-663', ['smaller-from-larger']],
    ['678+556', '1124', ['carry-dropped']],
    ['678+556', '124', ['carry-dropped']],
    ['4.7+3.8', '7.15', ['whole-column-sums', 'left-to-right']],
    ['5-1.25', '4.25', ['smaller-from-larger', 'zero-minus-n-is-n']],
    ['8.35*4.9', '10.855', ['row-not-shifted']],
    ['-47*6', '-242', ['product-carry-dropped']],
    ['6.3/6', '1.5', ['inner-zero-omitted']],
    ['4800/6', '8', ['final-zero-omitted']],
    ['0x1F+0x13', '0x22', ['carry-dropped']],
    ['31+19', '34', ['carry-dropped'], { base: 16 }],
    ['10!', '3628800', []],
    ['1000*1007', '170', ['limb-not-padded'], { base: 1000 }],
    ['999999999*999999999', '808348673', ['int32-overflow']],
  ])('%s = %s matches exactly %j', (problem, answer, expected, options = {}) => {
    expect(ids(problem, answer, options)).toEqual(expected);
  });

  it('find nothing wrong with a right answer', () => {
    const operand = fc.bigInt(-99999n, 99999n);
    fc.assert(
      fc.property(operand, operand, (a, b) => {
        const right = { correct: true, matches: [] };
        expect(diagnose(`${a}+(${b})`, `${a + b}`)).toEqual(right);
        expect(diagnose(`${a}*(${b})`, `${a * b}`)).toEqual(right);
        if (b !== 0n) expect(diagnose(`${a}/(${b})`, `${a / b} r ${a % b}`)).toEqual(right);
        expect(diagnose(`${a}-(${b})`, `${a - b + 1n}`).correct).toBe(false);
      }),
      { seed: 6 },
    );
  });

  it('leave very long problems to the rules about programs', () => {
    const long = '7'.repeat(50_000);
    const wrapped = String(BigInt.asIntN(64, BigInt(long) ** 2n));
    expect(ids(`${long}*${long}`, wrapped)).toEqual(['int64-overflow']);
  });
});

describe('reading an answer', () => {
  it.each<[string, string[], Options?]>([
    [
      '7546/23',
      ['328 r 2', '328R2', '328 (ост. 2)', '328……2', '328......2', '328 余 2', '328 reste 2'],
    ],
    ['7546/23', ['328, remainder 2', '328 Rest 2', '３２８　ｒ　２', ' = 328 r. 2.', '328⋯⋯2']],
    ['4218/6', ['703', '703 r 0', '0703', '703.0', '+703']],
    ['1.5+1.5', ['3', '3.00', '3,0', '3.']],
    ['835*49', ['40,915', '40 915', "40'915"]],
    ['835*49', ['40.915'], { style: 'de' }],
    ['8,35*4,9', ['40,915', '40.915'], { style: 'de' }],
    ['5-6', ['-1', '−1', '– 1']],
    ['5-5', ['0', '-0', '000']],
    ['127/4', ['31 r 3', '31.75']],
    [
      '1/6',
      ['0.1(6)', '0,1(6)', '0.16(66)', '0.16\u0305', '0.16\u0307', '0.166…', '.1(6)'],
      { decimal: true },
    ],
    ['1/7', ['0.(142857)', '0.1\u030742857\u0307', '0.142...'], { decimal: true, places: 3 }],
    ['100/3', ['33,(3)', '33.(333)'], { decimal: true }],
  ])('accepts the spellings of %s', (problem, spellings, options = {}) => {
    for (const typed of spellings)
      expect(diagnose(problem, typed, options).correct, typed).toBe(true);
  });

  it.each([
    ['7546/23', ['328', '328 r 3', '328.2', '-328 r 2']],
    ['1.0/6', ['0.16', '0.167', '0.(16)', '0.1…', '0.167...']],
    ['1.0/4', ['0.25...', '0.2(5)']],
    ['478+356', ['834 r 1', '8340', '-834']],
  ])('refuses near misses of %s', (problem, spellings) => {
    for (const typed of spellings) expect(diagnose(problem, typed).correct, typed).toBe(false);
  });

  it.each(['', ' ', 'abc', '12+3', '328 r', 'r 2', '328 r 2.5', '1.2.3', '3(3)', '12 34', '1e5'])(
    'says that “%s” cannot be read',
    (typed) => {
      expect(() => diagnose('7546/23', typed)).toThrow(ProblemError);
      expect(() => diagnose('7546/23', typed)).toThrow(/an answer/);
    },
  );
});

it.each<[string, string, string, Options?]>([
  ['478+356', '944', 'the tens place'],
  ['478+356', '34', 'the hundreds place'],
  ['7546/23', '419 r 2', 'the hundreds place'],
  ['7546/23', '328 r 3', 'the remainder'],
  ['5-6', '1', 'the sign'],
  ['1.25+1.5', '2.7', 'the hundredths place'],
  ['1.0/6', '0.166', 'stop there, or go on'],
  ['1.0/6', '0.(16)', 'the thousandths place'],
  ['31+19', '66', 'the 16¹ place', { base: 16 }],
])('%s = %s first goes wrong at %s', (text, typed, where, options = {}) => {
  const settings = { ...settingsOf(options), words: en };
  const { problem } = parseProblem(text, settings.style);
  const { wrongPlace } = checkAnswer(problem, calculate(text, options), typed, settings);
  expect(pointAt(wrongPlace!, en)).toContain(where);
});
