import { createHash } from 'node:crypto';
import { describe, expect, it } from 'vitest';
import { parseProblem } from '../../engine/problem/parse.ts';
import { traceProblem } from '../../engine/trace/trace.ts';
import { en } from '../../language/en/index.ts';
import { calculate } from '../../library/index.ts';
import { STYLES } from '../../paper/styles.ts';
import { possibleMistakes } from '../mistakes/faulty-working.ts';
import { PAPER_MISTAKES } from '../mistakes/ids.ts';
import { NO_PROGRESS, type Result } from '../progress/format.ts';
import { withResult } from '../progress/progress.ts';
import { practiceProblem, problemSet } from './generate.ts';
import { nextSkill, problemFor } from './next.ts';
import { keepsPromise } from './promises.ts';
import { Random } from './random.ts';
import { SKILL_FOR, SKILL_IDS, type SkillId } from './skills.ts';

const SIZES = [2, 3, 4, 5, 6];
const SAMPLE = SKILL_IDS.flatMap((skill) =>
  SIZES.flatMap((size) => problemSet(skill, 2026, 4, size)),
);

/** For each place, whether a carry or a borrow leaves it. */
const passesOn = (a: number, test: (unit: number) => boolean) =>
  [...String(a)].map((_, place) => Number(test(10 ** (place + 1)))).join('');
const carries = (a: number, b: number) => passesOn(a, (unit) => (a % unit) + (b % unit) >= unit);
const borrows = (a: number, b: number) => passesOn(a, (unit) => a % unit < b % unit);

describe('generated problems', () => {
  it('never change for a seed', () => {
    expect(new Random(1).next()).toBe(2693262067);
    expect(problemSet('sub-across-zeros', 1, 3, 4).map(({ text }) => text)).toEqual([
      '4004-2841',
      '7902-6748',
      '7006-2622',
    ]);
    expect(practiceProblem('div-corrected-guess', 7).text).toEqual('103/39');
    const all = SAMPLE.map(({ text }) => text).join();
    expect(createHash('sha256').update(all).digest('hex').slice(0, 16)).toEqual('0bd11e90f29865e1');
  });

  it('read alike and keep their promise in every style', () => {
    for (const style of Object.values(STYLES)) {
      for (const { skill, text, problem, decimal } of SAMPLE) {
        expect(parseProblem(text, style)).toEqual({ problem });
        const trace = traceProblem(problem, { habits: style.habits, decimal, places: 100 });
        expect(keepsPromise(skill, trace), text).toBe(true);
      }
    }
  });

  it.each<[SkillId, (a: number, b: number, answer: string) => string, RegExp]>([
    ['add-no-carry', carries, /^0+$/],
    ['add-one-carry', carries, /^0*10+$/],
    ['add-carry-chain', carries, /11/],
    ['sub-no-borrow', borrows, /^0+$/],
    ['sub-one-borrow', borrows, /^0*10+$/],
    [
      'sub-across-zeros',
      (a, b) => [...borrows(a, b)].map((bit, at) => bit + String(a).at(-2 - at)).join(),
      /10/,
    ],
    ['div-exact', (_a, _b, answer) => answer, /^[1-9]+$/],
    ['div-remainder', (_a, _b, answer) => answer, /^[1-9]+ r/],
    ['div-inner-zero', (_a, _b, answer) => answer, /^[1-9]+0[1-9]+$/],
    ['div-final-zero', (_a, _b, answer) => answer, /^[1-9]+0( r|$)/],
    ['decimal-div', (_a, _b, answer) => answer, /\.\d{1,3}$/],
    ['decimal-period', (_a, _b, answer) => answer, /\(\d\d?\)$/],
  ])('for %s are what plain arithmetic expects', (skill, look, pattern) => {
    for (const { text, decimal, size } of SAMPLE.filter((each) => each.skill === skill)) {
      const [a, b] = text.split(/\D/).map(Number);
      expect(String(a)).toHaveLength(size);
      expect(look(a, b, calculate(text, { decimal }).text), text).toMatch(pattern);
    }
  });

  it('do not repeat on a sheet, and go on when a skill runs short', () => {
    expect(new Set(problemSet('div-final-zero', 3, 40, 2).map(({ text }) => text)).size).toBe(40);
    expect(problemSet('div-final-zero', 3, 200, 2)).toHaveLength(200);
  });

  it('take the nearest size that exists', () => {
    const sizes = [-1, NaN, 4.2, Infinity].map(
      (size) => practiceProblem('sub-across-zeros', 1, size).size,
    );
    expect(sizes).toEqual([3, 3, 4, 6]);
  });
});

describe('the next problem', () => {
  const after = (...results: Partial<Result>[]) =>
    results.reduce(
      (progress, result) =>
        withResult(progress, 'here', { at: 1, right: false, mistakes: [], ...result }),
      NO_PROGRESS,
    );
  const slip = { mistakes: ['borrow-from-zero'] };
  const mended = { skill: 'sub-across-zeros', right: true };

  it('follows the latest mistake until two right answers mend it', () => {
    const older = { mistakes: ['row-not-shifted'] };
    const suggestion = { skill: 'sub-across-zeros', because: 'borrow-from-zero' };
    expect(nextSkill(after(older, slip, mended))).toEqual(suggestion);
    expect(nextSkill(after(older, slip, mended, mended)).skill).toBe('mul-long');
    expect(nextSkill(after(slip, mended, mended, slip))).toEqual(suggestion);
  });

  it('stays with a skill after a slip that follows no rule', () => {
    expect(nextSkill(after({ skill: 'mul-long', mistakes: ['unknown'] }))).toEqual({
      skill: 'mul-long',
    });
  });

  it('moves on through the chosen skills', () => {
    const right = { skill: 'add-no-carry', right: true };
    expect(nextSkill(after(right, right)).skill).toBe('add-no-carry');
    expect(nextSkill(after(right, right, right)).skill).toBe('add-short');
    expect(nextSkill(after(slip), ['mul-one-digit', 'mul-long']).skill).toBe('mul-one-digit');
  });

  it.each(PAPER_MISTAKES)('would bring %s to light', (because) => {
    const { problem, decimal } = problemFor({ skill: SKILL_FOR[because], because }, 5);
    const settings = { style: STYLES.ru, words: en, decimal, places: 100 };
    expect(possibleMistakes(problem, settings)).toContain(because);
  });
});
