import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';

async function open(page, query) {
  await page.addInitScript(() => {
    const chosen = JSON.parse(localStorage.getItem('longhand.settings') ?? '{"version":1}');
    localStorage.setItem('longhand.settings', JSON.stringify({ ...chosen, codeOpen: true }));
  });
  await page.goto(`#/solve?q=${query}`);
  const code = page.getByRole('region', { name: 'Code' });
  const language = code.getByRole('combobox', { name: 'Programming language' });
  return { code, language, lit: code.locator('[aria-current=step]') };
}

test('the lit line has its values beside it, in a language that is remembered', async ({
  page,
}) => {
  const { code, language, lit } = await open(page, '835*49&method=mul-deferred&step=5');
  await expect(lit).toHaveText('c[i + j] += a[i] * b[j] 72 + 3 × 4');
  await expect(code.locator('.keyword').first()).toHaveText('def');
  const [text, values] = await Promise.all(
    ['code', '.values'].map((part) => lit.locator(part).boundingBox()),
  );
  expect(values.x).toBeGreaterThan(text.x + text.width);

  await language.selectOption('C++');
  await page.reload();
  await expect(lit).toHaveText('c[i + j] += a[i] * b[j]; 72 + 3 × 4');
});

test('a line is run to by click, Enter or Space', async ({ page }) => {
  const { code } = await open(page, '835*49&method=mul-deferred');
  const carrying = code.getByRole('button', { name: /%= BASE/ });
  await code.getByRole('button', { name: /a\[i\]/ }).click();
  await expect(page).toHaveURL(/step=1\b/);
  await carrying.press('Enter');
  await expect(page).toHaveURL(/step=7\b/);
  await carrying.press('Space');
  await expect(page).toHaveURL(/step=8\b/);
  await expect(page.getByRole('button', { name: 'Play', exact: true })).toBeVisible();
});

test('the page goes on drawing while two million steps are searched', async ({ page }) => {
  const { code } = await open(page, '999!&step=3');
  await code.getByRole('button', { name: /c = \[1\]/ }).click();
  await expect(code).toContainText('Running on to that line');
  await expect(code).toContainText('No later step stops at that line', { timeout: 60_000 });
  await expect(page).toHaveURL(/step=3\b/);
});

test('lit lines and wide values stay in view, and the page stays put', async ({ page }) => {
  await page.setViewportSize({ width: 1024, height: 768 });
  const { language, lit } = await open(page, '987654321987654321987/123456789123&base=1000000000');
  await language.selectOption('Pascal');
  for (let step = 1; step <= 14; step++) {
    await page.getByRole('button', { name: 'Next', exact: true }).click();
    await expect(lit.locator('.values').first()).toBeInViewport({ ratio: 0.95 });
  }
  expect(await page.evaluate(() => scrollY)).toBe(0);
});

test('the downloaded program is the copied one, and runs', async ({ page, context }, info) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  const { code, language } = await open(page, '835*49&method=mul-deferred&base=16');
  await language.selectOption('JavaScript');
  const saving = page.waitForEvent('download');
  await code.getByRole('button', { name: 'Download' }).click();
  const download = await saving;
  expect(download.suggestedFilename()).toBe('mul_deferred.js');
  const file = info.outputPath(download.suggestedFilename());
  await download.saveAs(file);
  const output = execFileSync(process.execPath, [file], { input: '2\n835 49\n-0012 12\n' });
  expect(String(output)).toBe('40915\n-144\n');

  await code.getByRole('button', { name: 'Copy' }).click();
  await expect(code).toContainText('The whole program is copied.');
  const copied = await page.evaluate(() => navigator.clipboard.readText());
  expect(copied).toContain('const BASE = 16;');
  expect(copied).toBe(readFileSync(file, 'utf8'));
});
