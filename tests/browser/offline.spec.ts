import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { expect, test } from '@playwright/test';
import { MOST_OPENING_BYTES } from '../../scripts/script-budget.ts';
import { hostUnder } from '../support/static-host.ts';

/** Uses the parts that load on demand: the code panel, a language, a lesson and the worker. */
async function useEverything(page, address) {
  await page.goto(address);
  await expect(page.getByRole('region', { name: 'Code' })).toContainText('c[i + j]');
  await page.goto(`${address}#/solve?q=10000!`);
  await expect(page.getByRole('region', { name: 'Answer' })).toContainText('35,660');
  await page.goto(`${address}#/lessons/carrying?lang=ru`);
  await expect(page.getByRole('heading', { level: 1 })).toHaveText(/[а-я]/);
  expect(
    await page.evaluate(async () => (await document.fonts.load('1em Inter', 'a')).length),
  ).toBe(1);
}

test.describe('with its service worker', () => {
  test.use({ serviceWorkers: 'allow' });

  test('works wholly from a sub-folder after one visit, with the host gone', async ({
    page,
    context,
    baseURL,
  }) => {
    const host = await hostUnder('/maths/longhand/', baseURL);
    try {
      await page.goto(host.url);
      await page.waitForFunction(() => navigator.serviceWorker.controller);
      const session = await context.newCDPSession(page);
      expect((await session.send('Page.getAppManifest')).errors).toEqual([]);
    } finally {
      host.close();
    }
    await context.setOffline(true);
    await useEverything(await context.newPage(), `${host.url}?from=class`);
  });
});

test('the downloaded single file runs over file:// with the network off', async ({
  page,
  context,
}, info) => {
  await page.goto('');
  await page.getByRole('button', { name: 'Share' }).click();
  const downloading = page.waitForEvent('download');
  await page.getByRole('link', { name: 'Download Longhand as one file.' }).click();
  const path = info.outputPath('longhand.html');
  await (await downloading).saveAs(path);

  await context.setOffline(true);
  const address = pathToFileURL(path).href;
  const offline = await context.newPage();
  const fetched = [];
  offline.on('request', (request) => fetched.push(request.url()));
  await useEverything(offline, address);
  expect(fetched.filter((url) => !url.startsWith(address) && !/^(data|blob):/.test(url))).toEqual(
    [],
  );
});

test('the opening screen keeps to its script budget, in the largest language', async ({ page }) => {
  const sizes = [];
  page.on('response', (response) => {
    if (response.url().endsWith('.js'))
      sizes.push(response.body().then((body) => gzipSync(body).length));
  });
  await page.goto('#/solve?lang=ru', { waitUntil: 'networkidle' });
  await expect(page.getByRole('region', { name: 'Код' })).toContainText('c[i + j]');
  const bytes = (await Promise.all(sizes)).reduce((sum, size) => sum + size);
  expect(bytes).toBeLessThanOrEqual(MOST_OPENING_BYTES);
});
