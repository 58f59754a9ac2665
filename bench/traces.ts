/** Long traces in the built app, with Memory and Code open, beside 835 × 49. */
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromium, type Browser } from '@playwright/test';
import { build, preview } from 'vite';
import { CHROMIUM_ARGS, findChromium } from '../tests/support/chromium.ts';
import { randomDigits } from '../tests/support/shaped-digits.ts';
import { milliseconds, printTable, ratio, verdict } from './report.ts';

const PRODUCT = `${randomDigits(200, 1)}*${randomDigits(200, 2)}`;
const CASES = {
  '835 × 49': '835*49&method=mul-deferred',
  '999!': '999!',
  '200 × 200, carry at the end': `${PRODUCT}&method=mul-deferred`,
  '200 × 200, row by row': `${PRODUCT}&method=mul-rows`,
};
const SEEKS = 300;

const PREPARE = `
  localStorage.setItem('longhand.settings', '{"version":1,"memoryOpen":true,"codeOpen":true}');
  window.longestTask = 0;
  new PerformanceObserver((list) => {
    for (const { duration } of list.getEntries()) longestTask = Math.max(longestTask, duration);
  }).observe({ entryTypes: ['longtask'] });`;

/** From following a link to the first painted frame of its steps, or of its untraced answer. */
const open = (problem: string): string => `(async () => {
  const painted = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  const shown = () => document.querySelector('input[type=range]')?.max ?? document.querySelector('main section')?.ariaLabel;
  const [before, start] = [shown(), performance.now()];
  longestTask = 0;
  location.hash = '#/solve?q=${problem}';
  do await painted(); while (!shown() || shown() === before);
  return performance.now() - start;
})()`;

/** A seek is timed from the slider's event until script, style and layout are done. */
const SEEK = `(async () => {
  const slider = document.querySelector('input[type=range]');
  const times = [];
  let elements = 0;
  for (let seek = 1; seek <= ${SEEKS}; seek++) {
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    const start = performance.now();
    slider.value = Math.round(((seek * 0.618034) % 1) * slider.max);
    slider.dispatchEvent(new Event('input', { bubbles: true }));
    for (let turn = 0; turn < 4; turn++) await null;
    document.body.getBoundingClientRect();
    times.push(performance.now() - start);
    elements = Math.max(elements, document.querySelectorAll('*').length);
  }
  times.sort((x, y) => x - y);
  return { median: times[${SEEKS / 2}], slow: times[${SEEKS * 0.99}], elements };
})()`;

interface Figures {
  firstFrame: number;
  longestTask: number;
  median: number;
  slow: number;
  elements: number;
  megabytes: number;
}

async function measure(
  browser: Browser,
  url: string,
  problem: string,
  seeks = true,
): Promise<Figures> {
  const page = await browser.newPage({
    viewport: { width: 1280, height: 720 },
    serviceWorkers: 'block',
  });
  await page.addInitScript(PREPARE);
  await page.goto(`${url}#/solve?q=1+1`);
  await page.getByRole('region', { name: 'Code' }).waitFor();
  await page.waitForTimeout(1000);
  const firstFrame = await page.evaluate<number>(open(problem));
  await page.waitForTimeout(300);
  const longestTask = await page.evaluate<number>('longestTask');
  const seeking = seeks ? await page.evaluate<Figures>(SEEK) : { median: 0, slow: 0, elements: 0 };
  const heap = await (await page.context().newCDPSession(page)).send('Runtime.getHeapUsage');
  await page.close();
  return {
    ...seeking,
    firstFrame,
    longestTask,
    megabytes: (heap.totalSize + heap.embedderHeapUsedSize) / 2 ** 20,
  };
}

export async function reportTraces(): Promise<void> {
  const outDir = mkdtempSync(join(tmpdir(), 'longhand-bench-'));
  await build({ logLevel: 'error', build: { outDir, emptyOutDir: true } });
  const server = await preview({ logLevel: 'error', build: { outDir }, preview: { port: 0 } });
  const browser = await chromium.launch({ executablePath: findChromium(), args: CHROMIUM_ARGS });
  try {
    const url = server.resolvedUrls!.local[0];
    const all: Figures[] = [];
    for (const problem of Object.values(CASES)) all.push(await measure(browser, url, problem));
    const row = (
      name: string,
      figure: (figures: Figures) => number,
      write: (value: number) => string,
      most: number,
    ): string[] => [
      name,
      ...all.map((figures) => write(figure(figures))),
      write(most),
      verdict(all.every((figures) => figure(figures) <= most)),
    ];
    printTable(`Long traces, in Chromium ${browser.version()}`, [
      ['', ...Object.keys(CASES), 'at most', ''],
      row('first frame', ({ firstFrame }) => firstFrame, milliseconds, 1000),
      row('longest task over 50 ms', ({ longestTask }) => longestTask, milliseconds, 100),
      row('median seek', ({ median }) => median, milliseconds, 16),
      row('99th percentile seek', ({ slow }) => slow, milliseconds, 16),
      row('median seek against 835 × 49', ({ median }) => median / all[0].median, ratio, 2),
      row('elements', ({ elements }) => elements, String, 3000),
      row(
        'heap',
        ({ megabytes }) => megabytes,
        (size) => `${Math.round(size)} MB`,
        300,
      ),
    ]);
    const refused = [['Past the step limit', 'found out in', 'heap']];
    for (const problem of ['1200!', '100000!']) {
      const { firstFrame, megabytes } = await measure(browser, url, problem, false);
      refused.push([problem, milliseconds(firstFrame), `${Math.round(megabytes)} MB`]);
    }
    printTable('Traces that are too long', refused);
  } finally {
    await browser.close();
    await server.close();
    rmSync(outDir, { recursive: true });
  }
}
