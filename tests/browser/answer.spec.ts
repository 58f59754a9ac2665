import { readFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';

test.use({ permissions: ['clipboard-read', 'clipboard-write'] });

const answer = (page) => page.getByRole('region', { name: 'Answer' });
const button = (page, name) => page.getByRole('button', { name, exact: true });
const problemBox = (page) => page.getByRole('textbox', { name: 'Problem' });
const allDigits = (page) => page.getByRole('group', { name: 'All the digits' });

/** Keeps the next worker from hearing its job, so that it is still at work when it is ended. */
async function stallNextWorker(page) {
  await page.evaluate(() => {
    const { postMessage } = Worker.prototype;
    Worker.prototype.postMessage = () => (Worker.prototype.postMessage = postMessage);
  });
}

async function start(page, text) {
  const spawned = page.waitForEvent('worker');
  await problemBox(page).fill(text);
  await problemBox(page).press('Enter');
  return spawned;
}

test('two million pasted digits give a product to scroll through and download', async ({
  page,
}) => {
  const n = 1_000_000;
  await page.goto('');
  await page.evaluate((n) => navigator.clipboard.writeText(`${'9'.repeat(n)}*${'9'.repeat(n)}`), n);
  await problemBox(page).fill('');
  await problemBox(page).press('ControlOrMeta+V');
  await problemBox(page).press('Enter');
  await expect(answer(page)).toContainText('2,000,000 digits');
  await allDigits(page).press('End');
  await expect(allDigits(page).getByText('0000000001')).toBeInViewport();
  expect(await allDigits(page).locator('*').count()).toBeLessThan(1000);

  const download = page.waitForEvent('download');
  await button(page, 'Download').click();
  const saved = readFileSync(await (await download).path(), 'utf8');
  expect(saved === `${'9'.repeat(n - 1)}8${'0'.repeat(n - 1)}1\n`).toBe(true);

  await page.getByRole('button', { name: /smaller one/ }).click();
  await expect(problemBox(page)).toHaveValue('9999 × 999');
  await expect(button(page, 'Next')).toBeEnabled();
});

test('Cancel ends the worker, and the work can start again', async ({ page }) => {
  await page.goto('');
  await stallNextWorker(page);
  await start(page, '100000!');
  await expect(page.getByRole('progressbar')).toBeVisible();
  await button(page, 'Cancel').click();
  await expect.poll(() => page.workers().length).toBe(0);
  await button(page, 'Start again').click();
  await expect(answer(page)).toContainText('456,574 digits');
});

test('a new problem ends the worker of the one before', async ({ page }) => {
  await page.goto('');
  await stallNextWorker(page);
  await start(page, '1000000!');
  await start(page, '100000!');
  await expect(answer(page)).toContainText('456,574 digits');
  await expect.poll(() => page.workers().length).toBe(0);
});

test('a long traced answer opens in full, in either base', async ({ page }) => {
  await page.goto('#/solve?q=100!&base=16');
  await button(page, 'Next').press('End');
  await button(page, 'Show all the digits').click();
  const dialog = page.getByRole('dialog');
  await expect(dialog).toContainText('158 digits');
  await dialog.getByLabel('Base').selectOption('16');
  await dialog.getByRole('button', { name: 'Copy' }).click();
  await expect(dialog).toContainText('Copied.');
  let factorial = 1n;
  for (let k = 2n; k <= 100n; k++) factorial *= k;
  const copied = await page.evaluate(() => navigator.clipboard.readText());
  expect(copied).toBe(factorial.toString(16).toUpperCase());
  await page.keyboard.press('Escape');
  await expect(button(page, 'Show all the digits')).toBeFocused();
});
