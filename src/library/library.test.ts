import { describe, expect, test } from 'vitest';
import { calculate, ProblemError, renderPaper, trace } from './index.ts';
import { jsonChunks, stepLines } from './reports.ts';

const failure = (work) => {
  try {
    work();
  } catch (error) {
    expect(error).toBeInstanceOf(ProblemError);
    return error;
  }
  throw new Error('Nothing was thrown.');
};

test('a trace gives its events by index and by iteration, and copies of its arrays', () => {
  const made = trace('835*49', { method: 'mul-deferred' });
  expect([...made]).toHaveLength(made.length);
  expect(made.eventAt(4)).toMatchObject({ kind: 'product', i: 1, j: 1, at: 2, value: 12 });
  for (const array of Object.values(made.stateAt(0).arrays)) array.fill(7);
  expect(made.stateAt(5).arrays).toEqual({ a: [5, 3, 8], b: [9, 4], c: [45, 47, 84, 0, 0] });
});

test('an answer has its text, its value and its remainder', () => {
  expect(calculate('7546/23')).toEqual({ text: '328 r 2', value: '328', remainder: '2' });
  expect(trace('4218/6').answer).toEqual({ text: '703', value: '703', remainder: '0' });
});

test.each([
  [{ base: 37 }, 'bad-option', /base/],
  [{ method: 'add' }, 'bad-option', /add/],
  [{ style: 'xx' }, 'bad-option', /style/],
  [{ lang: 'constructor' }, 'bad-option', /lang/],
  [{ places: -1 }, 'bad-option', /places/],
  [{ places: 1_000_001 }, 'too-large', /1,000,000/],
])('%o is refused, naming the cause', (options, code, message) => {
  for (const work of [calculate, trace]) {
    expect(failure(() => work('8/3', options))).toMatchObject({
      code,
      message: expect.stringMatching(message),
    });
  }
});

test('errors are in the chosen language', () => {
  expect(failure(() => calculate('1/0', { lang: 'ru' })).message).toMatch(/[а-я]/);
});

test('JSON writes every value that can pass 2^53 as a string', () => {
  const made = trace('999999999*999999999', { method: 'mul-deferred', base: 1e9 });
  const json = JSON.parse([...jsonChunks(made)].join(''));
  expect(json).toMatchObject({
    version: 1,
    length: made.length,
    arrays: { c: ['1', '999999998'] },
  });
  expect(json.events[2]).toMatchObject({
    kind: 'product',
    at: 0,
    value: '999999998000000001',
    added: '0',
  });
});

describe('snapshots', () => {
  const walkthrough = (made) =>
    [...stepLines(made)]
      .map((line, step) => `${line.trim()}\n\n${renderPaper(made, { step })}\n`)
      .join('\n');

  test('835 × 49, carrying at the end', async () => {
    await expect(walkthrough(trace('835*49', { method: 'mul-deferred' }))).toMatchFileSnapshot(
      '__snapshots__/835x49.txt',
    );
  });

  test('5003 − 1847', async () => {
    await expect(walkthrough(trace('5003-1847'))).toMatchFileSnapshot(
      '__snapshots__/5003-1847.txt',
    );
  });

  test('the finished paper in every style', async () => {
    const papers = ['us', 'uk', 'cn', 'ru', 'fr', 'de'].flatMap((style) =>
      ['478+356', '5003-1847', '3600*240', '7546/23'].map(
        (text) => `${style}: ${text}\n\n${renderPaper(trace(text), { style })}\n`,
      ),
    );
    await expect(papers.join('\n')).toMatchFileSnapshot('__snapshots__/styles.txt');
  });
});
