// Needs pdflatex. Set LONGHAND_LATEX_DIR to keep the documents and look at them.

import { execFile, spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { METHOD_IDS } from '../../src/engine/methods/ids.ts';
import { LANGUAGES } from '../../src/language/catalogue.ts';
import { CATALOGUES } from '../../src/library/catalogues.ts';
import { renderPaper, trace } from '../../src/library/index.ts';
import { latexText } from '../../src/paper/export/latex-text.ts';
import { STYLE_IDS, STYLES } from '../../src/paper/styles.ts';

const kept = process.env.LONGHAND_LATEX_DIR;
const folder = kept ?? mkdtempSync(join(tmpdir(), 'longhand-latex-'));
mkdirSync(folder, { recursive: true });
afterAll(() => {
  if (!kept) rmSync(folder, { recursive: true });
});

const hasChinese = spawnSync('kpsewhich', ['CJKutf8.sty', 'c70gbsn.fd']).status === 0;
const TROUBLE = /^(!|Missing character|Overfull|LaTeX Font Warning).*/gm;

async function compile(name, source) {
  writeFileSync(join(folder, `${name}.tex`), source);
  const flags = ['-interaction=batchmode', '-halt-on-error', '-no-shell-escape', `${name}.tex`];
  const failure = await new Promise((done) => execFile('pdflatex', flags, { cwd: folder }, done));
  if (failure?.code === 'ENOENT') throw new Error('These tests need pdflatex.');
  const log = readFileSync(join(folder, `${name}.log`), 'utf8');
  expect(log.match(TROUBLE)).toBeNull();
  expect(failure).toBeNull();
  const unwrapped = log.replaceAll('\n', '');
  expect(unwrapped, 'a bitmap font').not.toMatch(/\.\d+pk>/);
  return { log: unwrapped, pages: Number(/Output written on .*?\((\d+) page/.exec(unwrapped)[1]) };
}

function latex(problem, options = {}, step = undefined) {
  return renderPaper(trace(problem, options), { format: 'latex', step });
}

async function compilesToOnePage(name, source) {
  const { pages, log } = await compile(name, source);
  expect(pages).toBe(1);
  return log;
}

function sampleFor(method) {
  if (method === 'factorial-digits') return 'digits(1000!)';
  if (method === 'factorial-sum') return '1!+...+5!';
  const samples = { add: '478+356', sub: '5003-1847', mul: '835*49', div: '156/23' };
  return samples[method.split('-')[0]] ?? '6!';
}

describe.concurrent('pdflatex compiles', () => {
  test.for(STYLE_IDS)('the style %s', async (style) => {
    const period = `-1${STYLES[style].decimalMark}5/7`;
    await compilesToOnePage(`${style}-borrow`, latex('5003-1847', { style }));
    await compilesToOnePage(`${style}-product`, latex('835*49', { style }, 5));
    await compilesToOnePage(`${style}-remainder`, latex('7546/23', { style }));
    await compilesToOnePage(`${style}-period`, latex(period, { style }));
  });

  test.for(METHOD_IDS)('the method %s', async (method) => {
    const traced = trace(sampleFor(method), { method, lang: 'ru' });
    const step = method === 'factorial-digits' ? traced.length : Math.ceil(traced.length / 2);
    await compilesToOnePage(method, renderPaper(traced, { format: 'latex', step }));
  });

  test('other bases, with powers over the columns and text still to be cut', async () => {
    await compilesToOnePage('hex', latex('0xff*0x1a', { lang: 'ru' }));
    await compilesToOnePage('packed', latex('123456789+987654321', { base: 10000 }, 1));
  });

  test.for(LANGUAGES.filter((lang) => lang !== 'zh' || hasChinese))(
    'every word that the paper has in %s',
    async (lang) => {
      const { paper, places } = CATALOGUES[lang];
      const labels = Object.values({ ...paper, ...paper.groups })
        .map((entry) => (typeof entry === 'function' ? entry('1') : entry))
        .filter((entry) => typeof entry === 'string');
      const headings = Array.from({ length: 22 }, (_, index) =>
        places.heading({ power: index - 8, base: 10 }),
      );
      const words = latexText([...labels, ...headings, '\\{}$&#%_^~<>|'].join(' '));
      const node = `\\node[text width=230pt,align=flush left,scale=0.7,below right] {${words}};\n`;
      const source = latex('5003-1847', { lang }).replace(/(\\node.*\n)+/, () => node);
      expect(await compilesToOnePage(`words-${lang}`, source)).not.toContain('longhand Warning');
    },
  );

  test('Chinese without a Chinese font, labelled in English and with a warning', async () => {
    const source = latex('5003-1847', { lang: 'zh' }).replace('CJKutf8.sty', 'absent.sty');
    expect(await compilesToOnePage('no-font', source)).toContain('The labels are in English');
  });

  test('a sheet wider than TeX can measure, on several pages', async () => {
    const source = latex(`${'9'.repeat(800)}+1`);
    expect((await compile('wide', source)).pages).toBeGreaterThan(10);
  });

  test('a sheet taller than TeX can measure', async () => {
    const source = latex('1/389', { decimal: true, places: 300, style: 'fr' });
    expect((await compile('tall', source)).pages).toBeGreaterThan(10);
  });

  test('a sheet that is crowded with digits', async () => {
    const source = latex(`${'987'.repeat(22)}*${'789'.repeat(16)}`, { style: 'uk' });
    expect((await compile('crowded', source)).pages).toBeGreaterThan(1);
  });
});
