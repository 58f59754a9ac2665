import { expect, test } from 'vitest';
import { judgeFile } from './judging.ts';
import { lineAt } from './lines.ts';
import { timeProduct } from './timing.ts';

const request = (input, task = 'mul') => ({ task, input, remainder: false });

test('a UTF-16 file gives each case and its answer', () => {
  const bytes = Buffer.from('\ufeff2\r\n0835 49 \r\n\r\n-3 -4\r\n\x1a', 'utf16le');
  const { problems, answers } = judgeFile(request(bytes));
  expect(answers.text).toBe('40915\n12\n');
  expect([lineAt(problems, 1), lineAt(answers, 1)]).toEqual(['-3 * (-4)', '12']);
});

test('a count of no cases gives no output', () => {
  expect(judgeFile(request('0\n')).answers.text).toBe('');
});

test('a bad file names its line', () => {
  expect(judgeFile(request('2\n1 2\n3 x\n'))).toMatchObject({ fault: { line: 3 } });
});

test('an output past the limit is refused', () => {
  expect(judgeFile(request('100', 'factorial'), undefined, 159).kind).toBe('answered');
  expect(judgeFile(request('100', 'factorial'), undefined, 158).kind).toBe('too-long');
});

test.each(['schoolbook', 'fast', 'bigint'])('%s can be timed below the clock’s step', (kind) => {
  const ms = timeProduct(kind, 1);
  expect(ms > 0 && Number.isFinite(ms)).toBe(true);
});
