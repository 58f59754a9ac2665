import { expect, test } from 'vitest';
import { wholeProgram } from '../../../engine/listings/program.ts';
import { factorialDigits } from '../../../engine/stirling/digits.ts';
import { LANGUAGES } from '../../../language/catalogue.ts';
import { STYLES } from '../../../paper/styles.ts';
import { Random } from '../../practice/random.ts';
import { LESSONS, loadLesson } from '../lessons.ts';
import { sourceOf } from '../prose.ts';

const entries = Object.fromEntries(LESSONS.map((entry) => [entry.id, entry]));

/** Expects the right program to pass the lesson's input file, and every bug to fail it. */
async function expectCaught(id, program, truth, bugs) {
  const { script } = await loadLesson(entries[id], 'en');
  const beat = script.sections.at(-1).beats[0];
  const lines = beat.input(new Random(1, id)).trim().split('\n');
  const cases = lines.slice(beat.task === 'factorial' ? 0 : 1).map((line) => line.split(' '));
  const passes = (bug) => cases.every((words) => program(words, bug) === String(truth(words)));
  expect(['no bug', ...bugs].filter(passes)).toEqual(['no bug']);
}

test('the packing task catches the bugs of packing', async () => {
  function program(words, bug) {
    const [a, b] = words.map((text) =>
      text.match(bug === 'cut from the left' ? /.{1,4}/g : /.{1,4}(?=(.{4})*$)/g).reverse(),
    );
    const c = new (bug === '32-bit cells' ? Int32Array : Float64Array)(a.length + b.length);
    a.forEach((x, i) => b.forEach((y, j) => (c[i + j] += x * y)));
    for (let k = 0; k < c.length - 1; k++) {
      c[k + 1] += Math.floor(c[k] / 1e4);
      c[k] %= 1e4;
    }
    const text = [...c].map((limb) => String(limb).padStart(bug === 'no padding' ? 0 : 4, '0'));
    return text
      .reverse()
      .join('')
      .replace(bug === 'no trim' ? '' : /^0+(?=.)/, '');
  }
  const bugs = ['cut from the left', '32-bit cells', 'no padding', 'no trim'];
  await expectCaught('packing', program, ([a, b]) => BigInt(a) * BigInt(b), bugs);
});

test('the division task catches the bugs of shifted subtraction', async () => {
  function program([a, b], bug) {
    let [left, text] = [BigInt(a), ''];
    const top = Math.max(bug === 'no cell' ? -1 : 0, a.length - b.length);
    for (let shift = top; shift >= 0; shift--) {
      const padded = BigInt(b + '0'.repeat(shift));
      let count = 0;
      for (; bug === 'greater' ? left > padded : left >= padded; count++) left -= padded;
      if (count > 0 || shift === top || bug !== 'skips zeros') text += count;
    }
    return `${bug === 'no trim' ? text : text.replace(/^0+(?=.)/, '')} ${left}`;
  }
  const truth = ([a, b]) => `${BigInt(a) / BigInt(b)} ${BigInt(a) % BigInt(b)}`;
  const bugs = ['no cell', 'greater', 'skips zeros', 'no trim'];
  await expectCaught('shifted-divisors', program, truth, bugs);
});

test('the factorial task catches a lost carry and a short array', async () => {
  function program([n], bug) {
    let text = '1';
    for (let k = 2n; k <= n; k++) {
      const room = { 'one new limb': text.length + 1, '255 cells': 255, '500 cells': 500 }[bug];
      text = String(BigInt(text) * k).slice(-(room ?? Infinity));
    }
    return text;
  }
  const factorial = (n) => (n < 2n ? 1n : n * factorial(n - 1n));
  const bugs = ['one new limb', '255 cells', '500 cells'];
  await expectCaught('factorials', program, ([n]) => factorial(BigInt(n)), bugs);
});

test('the digit-count task catches the bugs of Stirling’s formula', async () => {
  function program([n], bug) {
    if (n < 2 && bug !== 'no special case') return '1';
    const e = bug === 'short e' ? 2.718281828 : Math.E;
    const pi = bug === 'short pi' ? 3.14159 : Math.PI;
    const total = n * Math.log10(n / e) + Math.log10(2 * pi * n) / 2;
    const held = bug === 'float' ? Math.fround(total) : total;
    return String((bug === 'rounds' ? Math.round(held) : Math.floor(held)) + 1);
  }
  const bugs = ['no special case', 'short e', 'short pi', 'float', 'rounds'];
  await expectCaught('counting-digits', program, ([n]) => factorialDigits(Number(n)), bugs);
});

test.each([
  ['packing', 'print', 'add', 10_000],
  ['shifted-divisors', 'pad', 'div-subtract', 10],
  ['shifted-divisors', 'equal', 'div-subtract', 10],
  ['counting-digits', 'one', 'factorial-digits', 10],
])('the line that %s quotes in "%s" is in the listing', async (id, passage, method, base) => {
  for (const lang of LANGUAGES) {
    const { prose } = await loadLesson(entries[id], lang);
    for (const language of ['python', 'cpp', 'javascript', 'pascal']) {
      const source = sourceOf(prose, passage, { style: STYLES.us, codeLanguage: language });
      const listing = wholeProgram({ method, base, language }).text.replace(/\s+/g, ' ');
      expect(listing).toContain(/^`([^`]+)`$/m.exec(source)[1]);
    }
  }
});
