import { expect, test } from 'vitest';
import { problemText } from '../../language/numbers.ts';
import { en } from '../../language/en/index.ts';
import { plainText } from '../../language/spans.ts';
import { STYLE_IDS, STYLES } from '../../paper/styles.ts';
import { SKILL_IDS } from '../practice/skills.ts';
import { bandsOf, PAGE_WIDTH, PUPIL_SQUARE, pupilSize } from './paging.ts';
import { KINDS } from './request.ts';
import { SQUARE } from './squared-grid.ts';
import { worksheetOf } from './worksheet.ts';

const USUAL = {
  kind: 'blank',
  from: 'skills',
  skills: SKILL_IDS,
  size: 4,
  count: 21,
  seed: 7,
  problems: '',
  decimal: false,
  key: true,
};

function sheetOf(change, style = 'us') {
  return worksheetOf({ ...USUAL, ...change }, { style: STYLES[style], words: en });
}

const typed = (problems, change = {}, style = 'us') =>
  sheetOf({ from: 'own', problems, ...change }, style);
const textsOf = ({ figures }) => figures.filter(({ kind }) => kind === 'text');
const named = ({ problem }) => plainText(problemText(problem, STYLES.us));

/** The full-size signs as they stand in the squares. */
function squares(working) {
  const rows = Array.from({ length: working.rows }, () => Array(working.columns).fill('.'));
  for (const { x, y, size, text } of textsOf(working))
    if (size === 1) rows[Math.floor(y / SQUARE)][Math.floor(x / SQUARE)] = text;
  return rows.map((row) => row.join('')).join(' ');
}

test('a seed gives the same problems and mistakes for ever', () => {
  const { tasks } = sheetOf({
    kind: 'mistake',
    skills: ['div-remainder', 'sub-across-zeros', 'mul-long'],
    count: 7,
  });
  expect(tasks.map((task) => `${named(task)} = ${task.claimed.text} ${task.mistake.id}`))
    .toMatchInlineSnapshot(`
    [
      "8001 − 1464 = 4647 borrow-across-zero",
      "4803 − 2857 = 1856 borrow-across-zero",
      "8008 − 4437 = 4571 borrow-from-zero",
      "9985 × 57 = 49935 column-by-column",
      "8557 × 98 = 145469 row-not-shifted",
      "2596 ÷ 6 = 431 r 10 remainder-too-big",
      "3463 ÷ 8 = 431 r 15 remainder-too-big",
    ]
  `);
});

test('a sum is given blank, half worked and worked, one digit to a square', () => {
  const [blank, half] = ['blank', 'half'].map((kind) => typed('4785+3568', { kind }).tasks[0]);
  expect(squares(blank.given)).toBe('..... .4785 +3568 .....');
  expect(squares(half.given)).toBe('..... .4785 +3568 ...53');
  expect(squares(half.worked[0])).toBe('..... .4785 +3568 .8353');
});

test('half working gives the first row of a product, and more than the set-up of a short division', () => {
  const { tasks } = typed('731*63\n103/39', { kind: 'half' });
  expect(squares(tasks[0].given)).toContain('2193');
  expect(squares(tasks[0].given)).not.toContain('4386');
  expect(squares(tasks[1].given)).toContain('78');
});

test.for(STYLE_IDS)('every skill makes every kind of sheet in the style %s', (style) => {
  const size = 2 + (STYLE_IDS.indexOf(style) % 5);
  const [blank, half, faulty] = KINDS.map((kind) => sheetOf({ kind, size }, style).tasks);
  expect([blank.length, half.length, faulty.length]).toEqual([21, 21, 21]);
  for (const [index, task] of half.entries()) {
    const counts = [blank[index].given, task.given].map((each) => each.figures.length);
    expect(counts[1], named(task)).toBeGreaterThan(counts[0]);
    expect(squares(task.given), named(task)).not.toBe(squares(task.worked.at(-1)));
    expect(blank[index].given.rows).toBeGreaterThanOrEqual(task.worked.at(-1).rows);
  }
  for (const { claimed, answer, mistake } of faulty)
    expect(claimed.text === answer.text).toBe(mistake === undefined);
  for (const { given, worked } of [...blank, ...half, ...faulty]) {
    for (const working of [given, ...worked]) {
      for (const { x, y, text, size } of textsOf(working)) {
        expect(x > 0 && x < working.columns * SQUARE && y > 0 && y < working.rows * SQUARE).toBe(
          true,
        );
        if (size === 1 && /\d/.test(text)) expect((x / SQUARE) % 1).toBeCloseTo(0.5);
      }
    }
  }
});

test('each problem gets paper that holds it, in rows that fit the page', () => {
  const { tasks } = sheetOf({ size: 6 }, 'de');
  const bands = bandsOf(tasks, pupilSize, PUPIL_SQUARE);
  expect(bands.flatMap(({ items }) => items)).toEqual(tasks);
  for (const { items, across, columns, rows } of bands) {
    expect(across * columns * PUPIL_SQUARE).toBeLessThan(PAGE_WIDTH);
    expect(items.every(({ given }) => given.columns <= columns && given.rows < rows)).toBe(true);
  }
});

test('bad lines are named with their causes, and the rest make the sheet', () => {
  const { tasks, badLines } = typed(`1+2\r\n\n7/0\n10!\n1.0/97\n${'9'.repeat(9999)}*99\n 5-60 `);
  expect(tasks.map(({ answer }) => answer.text)).toEqual(['3', '-55']);
  const { notArithmetic, tooBig } = en.printing.sheets;
  expect(badLines.map(({ line, cause }) => [line, cause])).toEqual([
    [3, en.errors.describe({ reason: 'divide-by-zero' })],
    [4, notArithmetic],
    [5, tooBig],
    [6, tooBig],
  ]);
});

test('lines past the sixtieth problem are named once', () => {
  const { tasks, badLines } = typed('1+2\n'.repeat(100));
  expect([tasks.length, badLines.map(({ line }) => line)]).toEqual([60, [61]]);
});

test.for(KINDS)('odd problems make a %s sheet in every style', (kind) => {
  const problems = [
    '0+0',
    '0*5',
    '7-7',
    '0/4',
    '3/8',
    '5+-3+12',
    '-8*-3',
    '0xff+1',
    '3600*240',
    '5-60',
  ];
  for (const style of STYLE_IDS) {
    const { tasks } = typed(problems.join('\n'), { kind }, style);
    expect(tasks.map(({ answer }) => answer.text).join()).toBe(
      '0,0,0,0,0 r 3,14,24,256,864000,-55',
    );
  }
});

test('no mistake to find claims an answer such as 0000', () => {
  for (let seed = 0; seed < 12; seed++) {
    const { tasks } = sheetOf({ kind: 'mistake', skills: ['div-remainder'], count: 3, seed }, 'ru');
    for (const { claimed } of tasks) expect(claimed.value).not.toMatch(/^0\d/);
  }
});
