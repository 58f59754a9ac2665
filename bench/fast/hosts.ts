import { fileURLToPath } from 'node:url';
import { chromium } from '@playwright/test';
import { build, type Rolldown } from 'vite';
import { CHROMIUM_ARGS, findChromium } from '../../tests/support/chromium.ts';
import { printTable, type Table } from '../report.ts';
import { MEASURES } from './measures.ts';

async function measuresAsScript(): Promise<string> {
  const entry = fileURLToPath(new URL('measures.ts', import.meta.url));
  const [{ output }] = (await build({
    configFile: false,
    logLevel: 'error',
    build: { write: false, lib: { entry, name: 'bench', formats: ['iife'] } },
  })) as Rolldown.RolldownOutput[];
  return output[0].code;
}

export async function inNodeAndChromium(name: keyof typeof MEASURES): Promise<void> {
  const { title, measure } = MEASURES[name];
  printTable(`${title}, in Node ${process.versions.node}`, await measure());

  const browser = await chromium.launch({ executablePath: findChromium(), args: CHROMIUM_ARGS });
  try {
    const page = await browser.newPage();
    await page.addScriptTag({ content: await measuresAsScript() });
    const table = await page.evaluate<Table>(`bench.MEASURES.${name}.measure()`);
    printTable(`${title}, in Chromium ${browser.version()}`, table);
  } finally {
    await browser.close();
  }
}
