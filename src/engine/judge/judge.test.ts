import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { ProblemError } from '../problem/error.ts';
import { parseProblem } from '../problem/parse.ts';
import { solveFast } from '../fast/solve.ts';
import { answerCase, answerCases } from './answer.ts';
import { compareOutput } from './compare.ts';
import { decodeText } from './decode.ts';
import { caseProblem, readJudgeInput } from './read.ts';
import { JUDGE_TASKS } from './tasks.ts';

const judge = (task, text, options?) => [...answerCases(readJudgeInput(task, text), options)];

describe('answers', () => {
  test.each([
    ['add', '478 356', ['834']],
    ['add', '478\n356\n', ['834']],
    ['add', '0\n', []],
    ['add', '2\n007 +3\n-0 -000', ['10', '0']],
    ['sub', '2\n\n5 6 \n\n１０ −1\n', ['-1', '11']],
    ['mul', '1\n835\n49', ['40915']],
    ['div', '1 -7 2', ['-3']],
    ['factorial', '0\n5\n5\n20', ['1', '120', '120', '2432902008176640000']],
    ['factorial-sum', '5 0', ['153', '0']],
    ['factorial-digits', '3\n10\n20\n10000000', ['7', '19', '65657060']],
  ])('%s of %j', (task, text, expected) => {
    expect(judge(task, text)).toEqual(expected);
  });

  test('a remainder is printed even when it is zero', () => {
    expect(judge('div', '2\n47 10\n50 10', { remainder: true })).toEqual(['4 7', '5 0']);
  });

  test('agree with BigInt', () => {
    const number = fc.bigInt({ min: -(10n ** 40n), max: 10n ** 40n });
    const pairs = fc.array(fc.tuple(number, number));
    const property = fc.property(pairs, (cases) => {
      const text = [cases.length, ...cases.map((pair) => pair.join(' '))].join('\n');
      expect(judge('sub', text)).toEqual(cases.map(([a, b]) => String(a - b)));
      expect(judge('mul', text)).toEqual(cases.map(([a, b]) => String(a * b)));
    });
    fc.assert(property, { seed: 1 });
  });

  test.each(JUDGE_TASKS)('a case of %s opens as the same problem', (task) => {
    const input = readJudgeInput(task, task.startsWith('factorial') ? '2\n0\n7' : '1\n-75 -4');
    for (let index = 0; index < input.length; index++) {
      const { problem } = parseProblem(caseProblem(input, index), {
        decimalMark: '.',
        groupMark: ',',
      });
      const { value } = solveFast(problem, { decimal: false, places: 100 });
      expect(value).toBe(answerCase(input, index));
    }
  });
});

describe('files as they are saved', () => {
  const clean = '2\n12 30\n5 6\n';
  const utf16 = (text) => Buffer.from(text, 'utf16le');
  test.each([
    ['a byte-order mark', Buffer.from(`\ufeff${clean}`)],
    ['UTF-16LE', utf16(`\ufeff${clean}`)],
    ['UTF-16BE', utf16(`\ufeff${clean}`).swap16()],
    ['UTF-16LE unmarked', utf16(clean)],
    ['UTF-16BE unmarked', utf16(clean).swap16()],
    ['UTF-16 and a one-byte Ctrl-Z', Buffer.concat([utf16(`\ufeff${clean}`), Buffer.of(26)])],
    ['CRLF and Ctrl-Z', Buffer.from(`${clean.replaceAll('\n', '\r\n')}\x1a`)],
    ['CR CR LF', Buffer.from(clean.replaceAll('\n', '\r\r\n'))],
    ['CR', Buffer.from(clean.replaceAll('\n', '\r'))],
    ['a code page', Buffer.from(clean.replaceAll(' ', '\xa0'), 'latin1')],
  ])('%s changes neither answers nor line numbers', (_name, bytes) => {
    const input = readJudgeInput('add', decodeText(bytes));
    expect([...answerCases(input)]).toEqual(['42', '11']);
    expect(input.caseAt(1)).toEqual({ line: 3, numbers: ['5', '6'] });
  });
});

test.each([
  ['add', ' \n', 1, 'file-empty', 'syntax'],
  ['add', '2\n1 2\n\n3 4x', 4, 'not-a-whole-number', 'syntax'],
  ['add', '1\n1.5 2', 2, 'not-a-whole-number', 'syntax'],
  ['add', '\n3\n1 2\n3 4', 2, 'too-few-cases', 'syntax'],
  ['add', '1\n1 2\n3 4', 3, 'too-many-cases', 'syntax'],
  ['add', '3\n1 2\n3\n5 6', 3, 'unpaired-number', 'syntax'],
  ['add', '2\n1\n2\n3', 4, 'unpaired-number', 'syntax'],
  ['add', '-1\n1 2', 1, 'not-a-count', 'syntax'],
  ['div', '2\n1 2\n3 00', 3, 'divide-by-zero', 'divide-by-zero'],
  ['factorial', '1\n-2', 2, 'factorial-needs-whole', 'unsupported'],
  ['factorial-sum', '1\n100001', 2, 'factorial-too-large', 'too-large'],
  ['factorial-digits', '2\n10', 1, 'too-few-cases', 'syntax'],
])('%s of %j names line %i: %s', (task, text, line, reason, code) => {
  const error = {
    code,
    fault: expect.objectContaining({ line, cause: expect.objectContaining({ reason }) }),
  };
  expect(() => judge(task, text)).toThrow(ProblemError);
  expect(() => judge(task, text)).toThrow(expect.objectContaining(error));
});

test.each([
  ['\ufeff40320 \r\n\r\n4   7\r\n\x1a', { kind: 'same', cases: 2 }],
  ['\n4320\n4 7', { kind: 'wrong', index: 0, line: 2, given: '4320', position: 1 }],
  ['040320\n4 7', { kind: 'wrong', index: 0, position: 0 }],
  ['40320\n4', { kind: 'wrong', index: 1, expected: '4 7', position: 1 }],
  ['40320', { kind: 'missing', index: 1, expected: '4 7' }],
  ['', { kind: 'missing', index: 0 }],
  ['40320\n4 7\n\n0', { kind: 'extra', line: 4, given: '0' }],
])('the output %j is compared with the right one', (output, expected) => {
  expect(compareOutput(['40320', '4 7'], output)).toMatchObject(expected);
});
