import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { deskOf, frameOf, Learner } from '../../../tests/support/turns.ts';
import { METHOD_IDS, METHODS_OF, type MethodId } from '../../engine/methods/ids.ts';
import { ru } from '../../language/ru/index.ts';
import { zh } from '../../language/zh/index.ts';
import { cellKey, type Glyph, type Mark } from '../../paper/marks.ts';
import { STYLE_IDS } from '../../paper/styles.ts';
import type { Question, Reply } from './question.ts';
import type { Desk } from './scene.ts';
import { hintOf, judge, type Task } from './task.ts';
import { digitsOf, valueOfTyped } from './typing.ts';

const PROBLEMS: Record<keyof typeof METHODS_OF, string[]> = {
  add: ['99478+35056+789'],
  subtract: ['50003-1847', '12-345'],
  multiply: ['8350*409', '-97*8'],
  divide: ['45003/501', '4218/6'],
  factorial: ['5!'],
  'factorial-sum': ['1!+...+4!'],
  'factorial-digits': ['digits(100!)'],
};

const glyphsOf = (marks: readonly Mark[]) =>
  marks.filter((mark): mark is Glyph => mark.kind === 'glyph');

function inBlank({ cell, span }: NonNullable<Question['blank']>, marks: readonly Mark[]) {
  const keys = Array.from({ length: span }, (_, index) =>
    cellKey({ ...cell, column: cell.column - index }),
  );
  const texts = new Map(glyphsOf(marks).map((glyph) => [cellKey(glyph), glyph.text]));
  return keys
    .reverse()
    .map((key) => texts.get(key) ?? '')
    .join('');
}

function wrongReplies({ question: { answer, choices = [] }, scene }: Task): Reply[] {
  const columns = choices.map(({ column }) => column).filter((column) => column !== answer);
  if (typeof answer === 'boolean') return [!answer];
  if (typeof answer === 'number') return columns;
  return [...columns, scene.typed(valueOfTyped(answer, scene.base) + 1n)];
}

function checkQuestion(task: Task) {
  const { question, scene } = task;
  const { answer, blank, choices } = question;
  const { marks } = frameOf(task);
  if (blank) expect(inBlank(blank, marks)).toBe('');
  if (typeof answer === 'number') expect(choices?.map(({ column }) => column)).toContain(answer);
  if (typeof answer === 'string') {
    expect(digitsOf(scene.base)).toEqual(expect.arrayContaining([...answer]));
    expect(inBlank(blank!, frameOf(task, answer).marks)).toBe(answer);
    const { kind } = scene.eventOf(scene.step)!;
    // A guess is replaced by the right digit, and a remainder is written as words.
    if (!['estimate', 'correct', 'remainder'].includes(kind)) {
      const staged = inBlank(blank!, scene.sheet.frame(scene.step).marks).replace('−', '');
      expect(valueOfTyped(staged, scene.base)).toBe(valueOfTyped(answer, scene.base));
    }
  }
  if (task.position.part === 0)
    expect(glyphsOf(marks).filter(({ step, given }) => step === scene.step && !given)).toEqual([]);
  expect(marks.some((mark) => mark.kind === 'note' && mark.size === 'conclusion')).toBe(false);
  expect(new Set(marks.map(({ id }) => id)).size).toBe(marks.length);
  for (const reply of wrongReplies(task)) expect(judge(task, reply).kind).not.toBe('right');
  const texts = [question.prompt, hintOf(task, 2), hintOf(task, 3)];
  expect(texts.join()).not.toMatch(/undefined|NaN|\[object/);
}

function playThrough(desk: Desk): number {
  const learner = new Learner(desk);
  let asked = 0;
  for (let task; (task = learner.task); asked++) {
    checkQuestion(task);
    learner.play(task.question.answer);
  }
  expect(learner.position).toEqual({ step: desk.trace.length, part: 0 });
  return asked;
}

function problemsOf(method: MethodId): string[] {
  const entries = Object.entries<readonly string[]>(METHODS_OF);
  const [operation] = entries.find(([, methods]) => methods.includes(method))!;
  return PROBLEMS[operation as keyof typeof PROBLEMS];
}

describe('right answers finish a problem, wrong ones are refused, and blanks are empty', () => {
  it.each(METHOD_IDS)(
    '%s, in every style and in several bases',
    (method) => {
      for (const [index, style] of STYLE_IDS.entries()) {
        const other = [2, 16, 10_000, 7, 36, 1e9][(index + METHOD_IDS.indexOf(method)) % 6];
        for (const base of method === 'factorial-digits' ? [10] : [10, other]) {
          for (const text of problemsOf(method).slice(base === 2 ? -1 : 0)) {
            const asked = playThrough(deskOf(text, style, { method, base }));
            expect(asked > 0).toBe(method !== 'factorial-digits');
          }
        }
      }
    },
    30_000,
  );

  it.each(['4.78+35.6', '5-0.25', '0.05*0.3', '1.25*40', '1/6', '7.5/0.25', '0*5', '0/7', '3/8'])(
    '%s, with decimals, in Chinese and Russian',
    (text) => {
      expect(playThrough(deskOf(text, 'cn', { decimal: true }, zh))).toBeGreaterThan(0);
      expect(playThrough(deskOf(text, 'ru', { decimal: true }, ru))).toBeGreaterThan(0);
    },
  );

  it('random problems', () => {
    const signs = { add: '+', subtract: '-', multiply: '*', divide: '/' } as const;
    const kinds = Object.entries(signs).flatMap(([operation, sign]) =>
      METHODS_OF[operation as keyof typeof signs].map((method) => ({ method, sign })),
    );
    const problems = fc.record({
      kind: fc.constantFrom(...kinds),
      a: fc.nat(20_000),
      b: fc.integer({ min: 1, max: 400 }),
      style: fc.constantFrom(...STYLE_IDS),
      base: fc.constantFrom(10, 10, 3, 16, 100),
    });
    fc.assert(
      fc.property(problems, ({ kind: { method, sign }, a, b, style, base }) => {
        playThrough(deskOf(`${a}${sign}${b}`, style, { method, base }));
      }),
      { seed: 6, numRuns: 40 },
    );
  }, 30_000);
});

it.each(STYLE_IDS)('any guess is tried in free cells of the sheet, in the %s style', (style) => {
  for (const text of ['4218/6', '60012/6', '4200/6', '3/8', '1/256', '1.02/25', '25075/25']) {
    const learner = new Learner(deskOf(text, style, { decimal: true }));
    for (let task; (task = learner.task); learner.play(task.question.answer)) {
      if (!['estimate', 'zero'].includes(task.scene.eventOf(task.scene.step)!.kind)) continue;
      for (const guess of ['0', '1', '9']) {
        const guesser = Object.assign(new Learner(learner.desk), { position: learner.position });
        guesser.reply(guess);
        while (guesser.position.guess !== undefined) {
          const trial = guesser.task!;
          const { left, bottom } = trial.scene.sheet.grid.whole;
          const glyphs = glyphsOf(frameOf(trial).marks).filter(({ given }) => !given);
          expect(new Set(glyphs.map(cellKey)).size).toBe(glyphs.length);
          expect(glyphs.filter(({ row, column }) => row > bottom || column < left)).toEqual([]);
          guesser.play(trial.question.answer);
        }
      }
    }
  }
});
