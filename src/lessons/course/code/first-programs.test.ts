import { describe, expect, test } from 'vitest';
import * as student from '../../../../tests/support/student-programs.ts';
import { answerCases } from '../../../engine/judge/answer.ts';
import { compareOutput } from '../../../engine/judge/compare.ts';
import { readJudgeInput } from '../../../engine/judge/read.ts';
import { wholeProgram } from '../../../engine/listings/program.ts';
import { LANGUAGES } from '../../../language/catalogue.ts';
import { STYLES } from '../../../paper/styles.ts';
import { Random } from '../../practice/random.ts';
import { LESSONS, loadLesson } from '../lessons.ts';
import { sourceOf } from '../prose.ts';

const lessonOf = (id, lang = 'en') =>
  loadLesson(
    LESSONS.find((each) => each.id === id),
    lang,
  );

describe.each([
  ['built-in-numbers', 'factorials', student.factorial, '32 bits, starts from n, six digits'],
  [
    'array-addition',
    'sums',
    student.add,
    'highest first, prints backwards, no carry, last carry lost, length of a, no trim, trims zero away, 64 bits',
  ],
  [
    'array-subtraction',
    'differences',
    student.subtract,
    'no swap, no minus, minus zero, compares as text, compares from the ones, input not trimmed, borrow not repaid, borrow not cleared, no trim, trims zero away',
  ],
  [
    'long-by-short',
    'products',
    student.multiplyShort,
    'carry first, last carry lost, unpacks one digit, no trim, 32 bits',
  ],
  [
    'long-by-short',
    'quotients',
    student.divideShort,
    'leftover dropped, skips zeros, no trim, trims zero away, 32 bits',
  ],
  [
    'product-places',
    'products',
    student.multiply,
    'assigns, no shift, last carry lost, no trim, trims zero away, byte cells, 64 bits',
  ],
])('the task of %s, %s', async (id, beatId, program, bugs) => {
  const { script } = await lessonOf(id);
  const beat = script.sections.flatMap(({ beats }) => beats).find((each) => each.id === beatId);
  const text = beat.input(new Random(1, id));
  const lines = text
    .trim()
    .split('\n')
    .slice(beat.task === 'factorial' ? 0 : 1);

  function verdict(bug) {
    const output = lines.map((line) => program(line.split(' '), bug)).join('\n');
    return compareOutput(answerCases(readJudgeInput(beat.task, text), beat), output).kind;
  }

  test('passes a right program', () => expect(verdict()).toBe('same'));
  test.each(bugs.split(', '))('catches: %s', (bug) => expect(verdict(bug)).toBe('wrong'));
});

test.each([
  ['long-by-short', 'unpack', 'mul-short'],
  ['product-places', 'totals', 'mul-deferred'],
])('the code that %s quotes is in the listing', async (id, passage, method) => {
  const squeezed = (code) => code.replace(/\s+/g, ' ').trim();
  for (const lang of LANGUAGES) {
    const { prose } = await lessonOf(id, lang);
    for (const language of ['python', 'cpp', 'javascript', 'pascal']) {
      const source = sourceOf(prose, passage, { style: STYLES.us, codeLanguage: language });
      const [, quoted] = /```\w*\n([^]+?)```/.exec(source);
      expect(squeezed(wholeProgram({ method, language }).text)).toContain(squeezed(quoted));
    }
  }
});
