// Draws every method in every style at its first, middle and last step, for looking over:
// tsx scripts/pictures/contact-sheet.ts FOLDER
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { chromium } from '@playwright/test';
import { METHODS_OF } from '../../src/engine/methods/ids.ts';
import { renderPaper, trace, type Options } from '../../src/library/index.ts';
import { STYLE_IDS, STYLES } from '../../src/paper/styles.ts';
import { CHROMIUM_ARGS, findChromium } from '../../tests/support/chromium.ts';

/** The first of each list is drawn in every style. The awkward ones take the styles in turn. */
const PROBLEMS = {
  add: [
    '478+356',
    '0+0',
    '1+1',
    '999+999',
    '1000+20',
    '1+987654',
    '2.5+13.75',
    '12+345+6789',
    '-7+-8',
    '5+-3+-9',
  ],
  subtract: [
    '5003-1847',
    '0-0',
    '1-0',
    '47-47',
    '1000-999',
    '5-6',
    '100001-2',
    '9999-9',
    '3.1-0.25',
    '5--6',
  ],
  multiply: [
    '835*49',
    '0*12',
    '1*1',
    '99*99',
    '3600*240',
    '105*203',
    '8*1234',
    '123456*7',
    '0.05*0.3',
    '-12*3',
  ],
  divide: [
    '7546/23',
    '0/7',
    '1/1',
    '47/47',
    '999/9',
    '4218/6',
    '5/123',
    '12000/30',
    '1.0/7',
    '-7/2',
  ],
  factorial: ['6!', '0!', '1!', '12!'],
  'factorial-sum': ['1!+...+5!'],
  'factorial-digits': ['digits(20!)', 'digits(1!)'],
};

function strip(text: string, options: Required<Pick<Options, 'method' | 'style'>>): string {
  try {
    const made = trace(
      text.replace(/(?<=\d)\.(?=\d)/g, STYLES[options.style].decimalMark),
      options,
    );
    const pictures = [0, Math.ceil(made.length / 2), made.length].map((step) =>
      renderPaper(made, { format: 'svg', step }),
    );
    return `<figure>${text} · ${options.style}<div>${pictures.join('')}</div></figure>`;
  } catch (error) {
    // Decimals are only for the school methods.
    if ((error as { code?: string }).code === 'bad-option') return '';
    throw error;
  }
}

const STYLE = `<style>
  body { display: grid; grid-template-columns: 1fr 1fr 1fr; gap: 6px; margin: 0; background: #888; font: 14px sans-serif }
  figure { margin: 0; padding: 4px; background: #fff }
  div { display: flex; gap: 8px }
  svg { flex: 1; width: 0; height: 210px }
</style>`;

const [folder = 'test-results/contact-sheet'] = process.argv.slice(2);
mkdirSync(folder, { recursive: true });
const browser = await chromium.launch({ executablePath: findChromium(), args: CHROMIUM_ARGS });
const page = await browser.newPage({ viewport: { width: 1700, height: 400 } });
for (const [operation, [usual, ...awkward]] of Object.entries(PROBLEMS)) {
  for (const [offset, method] of METHODS_OF[operation as keyof typeof PROBLEMS].entries()) {
    const strips = [
      ...STYLE_IDS.map((style) => strip(usual, { method, style })),
      ...awkward.map((text, index) =>
        strip(text, { method, style: STYLE_IDS[(index + offset) % STYLE_IDS.length] }),
      ),
    ];
    await page.setContent(STYLE + strips.join(''));
    await page.screenshot({ path: join(folder, `${method}.png`), fullPage: true });
  }
}
await browser.close();
