import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Readable, Writable } from 'node:stream';
import { describe, expect, onTestFinished, test } from 'vitest';
import { version } from '../../package.json';
import { readCases } from '../../tests/support/cases.ts';
import { renderPaper, trace } from '../library/index.ts';
import { run } from './run.ts';
import { print } from './terminal.ts';

async function longhand(args, input = '') {
  const output = { stdout: '', stderr: '' };
  const sink = (name) =>
    new Writable({
      write(chunk, _encoding, done) {
        output[name] += chunk;
        done();
      },
    });
  const stdin = () => Readable.from([Buffer.from(input)]);
  const status = await run(args, { stdin, stdout: sink('stdout'), stderr: sink('stderr') });
  return { status, ...output };
}

test.each([
  [['835*49'], '40915'],
  [['835', 'x', '49'], '40915'],
  [['-7/2'], '-3 r -1'],
  [['-(7)', '-', '-2'], '-5'],
  [['--decimal', '-1/6'], '-0.1(6)'],
  [['--places=2', '--decimal', '--', '1/7'], '0.14...'],
  [['255+1', '--base', '16'], '256'],
  [['--version'], version],
])('%j prints %s', async (args, answer) => {
  expect(await longhand(args)).toEqual({ status: 0, stdout: `${answer}\n`, stderr: '' });
});

test.each(readCases('input'))(
  '$problem on standard input',
  async ({ problem, options, answer }) => {
    const { status, stdout } = await longhand(
      options ? ['-', `--${options}`] : ['-'],
      `${problem}\r\n`,
    );
    expect([status, stdout]).toEqual(answer.startsWith('error:') ? [2, ''] : [0, `${answer}\n`]);
  },
);

test('a number that could mean two things gets a note, away from the answer', async () => {
  expect(await longhand(['1,234 + 1'])).toEqual({
    status: 0,
    stdout: '1235\n',
    stderr: 'Note: 1,234 was read as 1234. If you meant 1.234, write: 1.234 + 1\n',
  });
  expect((await longhand(['1,234 + 1', '--lang', 'ru'])).stderr).toMatch(/дробь.*1234 \+ 1\n$/);
});

describe('--show', () => {
  test('paper is the paper of the library, at the step asked for', async () => {
    const paper = renderPaper(trace('7546/23', { style: 'ru' }), { format: 'text', step: 3 });
    const { stdout } = await longhand(['7546/23', '--show', 'paper', '--style=ru', '--step', '3']);
    expect(stdout).toBe(`${paper.trimEnd()}\n`);
  });

  test('steps are all shown, or the one at --step', async () => {
    const all = (await longhand(['835*49', '--show', 'steps'])).stdout;
    const some = (await longhand(['835*49', '--show', 'steps', '--step', '2'])).stdout;
    expect(all).toContain('40915');
    expect(some).not.toContain('40915');
    expect(some).toBe(`${all.split('\n')[2]}\n`);
  });

  test('json has a version', async () => {
    const { stdout } = await longhand(['835*49', '--show', 'json']);
    expect(JSON.parse(stdout)).toMatchObject({ version: 1, answer: { text: '40915' } });
  });
});

test.each([
  ['804-267', '537', 0, /^Right: 537\n$/],
  ['5-6', '-1', 0, /^Right: -1\n$/],
  ['7546/23', '328 R2', 0, /^Right: 328 r 2\n$/],
  [
    '804-267',
    '663',
    1,
    /^663 is wrong. The answer is 537.\nThis looks like .* \(smaller-from-larger\)\n/,
  ],
  ['804-267', '12', 1, /^12 is wrong. The answer is 537.\n$/],
])('%s --check %s exits with %i', async (problem, answer, status, verdict) => {
  const result = await longhand([problem, '--check', answer]);
  expect(result).toEqual({ status, stdout: expect.stringMatching(verdict), stderr: '' });
});

describe('judge', () => {
  test('reads standard input', async () => {
    const { stdout } = await longhand(['judge', 'div', '--remainder'], '2\n47 10\n50 10\n');
    expect(stdout).toBe('4 7\n5 0\n');
  });

  test('reads a file that Notepad saved as Unicode', async () => {
    const folder = mkdtempSync(join(tmpdir(), 'longhand-'));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    writeFileSync(join(folder, 'in.txt'), '\ufeff5\r\n6\r\n', 'utf16le');
    expect((await longhand(['judge', 'factorial', join(folder, 'in.txt')])).stdout).toBe(
      '120\n720\n',
    );
  });

  test('prints no answers for a bad file', async () => {
    const result = await longhand(['judge', 'div'], '2\n4 2\n1 0\n');
    expect(result).toEqual({
      status: 2,
      stdout: '',
      stderr: expect.stringMatching(/Line 3: .*zero/),
    });
  });
});

test.each([
  [[''], /Type a problem/],
  [['12a + 5'], /“a”.*character 3/],
  [['1+\x1b[2J'], /U\+001B/],
  [['835', 'README.md', '49'], /README\.md.*quotes/],
  [['1+1', '--colour'], /no option --colour/],
  [['1+1', '--constructor'], /no option/],
  [['1+1', '--show'], /--show needs a value/],
  [['1+1', '--show', '--decimal'], /--show needs a value/],
  [['1+1', '--decimal=no'], /takes no value/],
  [['1+1', '--show', 'pdf'], /pdf.*paper, steps/],
  [['1+1', '--base', '0x10'], /0x10.*base/],
  [['1+1', '--base', '37'], /37.*base/],
  [['1/3', '--places', '-1'], /-1.*places/],
  [['1+1', '--method', 'mul-rows'], /mul-rows.*add/],
  [['1+1', '--lang', 'fr'], /fr.*en, zh, ru/],
  [['1+1', '--step', '1'], /--step only goes with/],
  [['1+1', '--show', 'steps', '--step', '99'], /no step “99”/],
  [['1+1', '--show', 'json', '--step', 'x'], /no step “x”/],
  [['1+1', '--show', 'paper', '--check', '2'], /not both/],
  [['1+1', '--port', '80'], /--port only goes with/],
  [['10000!', '--show', 'steps'], /3,000,000 steps/],
  [['--show', 'paper'], /--show only goes with/],
  [['--port', '65536'], /65536.*0–65535/],
  [['judge'], /needs a task/],
  [['judge', 'pow'], /pow.*add, sub/],
  [['judge', 'add', '--remainder'], /judge div/],
  [['judge', 'add', 'no-such-file'], /no file “no-such-file”/],
  [['judge', 'add', '.'], /folder/],
  [['5/0', '--lang', 'zh'], /除数/],
  [['--oops', '--lang', 'ru'], /Параметра --oops нет/],
])('%j is refused in one line: %s', async (args, cause) => {
  const { status, stdout, stderr } = await longhand(args);
  expect([status, stdout]).toEqual([2, '']);
  expect(stderr).toMatch(/^longhand: \P{Cc}+\n$/u);
  expect(stderr).toMatch(cause);
});

test('help comes in the chosen language', async () => {
  expect((await longhand(['-h'])).stdout).toContain('Usage');
  expect((await longhand(['--help', '--lang', 'zh'])).stdout).toContain('用法');
});

test('printing waits for a slow reader and stops at a closed pipe', async () => {
  let made = 0;
  function* endless() {
    for (;;) yield String(made++).padEnd(1 << 16);
  }
  const madeAtEachWrite = [];
  const pipe = new Writable({
    write(_chunk, _encoding, done) {
      madeAtEachWrite.push(made);
      setImmediate(done, made < 3 ? null : Object.assign(new Error(), { code: 'EPIPE' }));
    },
  });
  await print(
    pipe.on('error', () => {}),
    endless(),
  );
  expect(madeAtEachWrite).toEqual([1, 2, 3]);
});
