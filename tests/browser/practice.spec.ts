import { readFile } from 'node:fs/promises';
import { expect, test, type Page } from '@playwright/test';
import { buttonOf, coachOf, overflowOf, write } from '../support/turn-page.ts';

const KEY = 'longhand.progress';
const EASY = '#/practice?skill=add-no-carry&seed=7';

const titleOf = (page: Page) => page.getByRole('heading', { level: 2 }).first();
const stored = (page: Page) => page.evaluate((key) => localStorage.getItem(key), KEY);

async function operandsOf(page: Page) {
  await expect(page.locator('[data-work]:focus')).toBeVisible();
  return (await titleOf(page).innerText()).split(/ [+−] /).map(Number);
}

async function solveEasySum(page: Page) {
  const [a, b] = await operandsOf(page);
  await write(page, ...[...String(a + b)].reverse());
  await expect(buttonOf(page, 'Next problem')).toBeFocused();
}

test('records a problem, goes on to another, and a link brings that one back', async ({ page }) => {
  await page.goto(EASY);
  const first = await titleOf(page).innerText();
  await solveEasySum(page);
  await expect(page.getByText('Without a slip: 1 of 1')).toBeVisible();
  expect(await overflowOf(page)).toEqual([0, 0]);
  await page.keyboard.press('Enter');
  await expect(titleOf(page)).not.toHaveText(first);
  const second = await titleOf(page).innerText();
  await expect(page).toHaveURL(/skill=add-no-carry&seed=8/);
  await page.reload();
  await expect(titleOf(page)).toHaveText(second);
  await expect(page.getByText('Without a slip: 1 of 1')).toBeVisible();
});

test('the next problem follows from a mistake, even in a problem that is given up', async ({
  page,
}) => {
  await page.goto('#/practice?skill=sub-across-zeros&seed=3&mix=1');
  const [a, b] = await operandsOf(page);
  await write(page, '', String((b % 10) - (a % 10)));
  await expect(coachOf(page)).toContainText('smaller digit from the larger');
  await buttonOf(page, 'New problem').click();
  await expect(page).toHaveURL(/skill=sub-one-borrow.*mistake=smaller-from-larger/);
  await expect(page.getByText('Picked to help with a recent slip.')).toBeVisible();
});

test('help fades after a worked example, which is not counted', async ({ page }) => {
  await page.goto(`${EASY}&help=shown`);
  await operandsOf(page);
  await write(page, '', '', '');
  await expect(page.getByRole('combobox', { name: 'Help' })).toHaveValue('last');
  expect(await stored(page)).toBeNull();
});

test('a damaged link opens what it can and says what it dropped', async ({ page }) => {
  await page.goto('#/practice?skill=mul-long&seed=soon');
  await expect(page.getByRole('alert')).toContainText('seed=soon');
  await expect(titleOf(page)).toContainText('×');
});

test('progress is exported, reset only when confirmed, and imported again', async ({ page }) => {
  await page.goto(EASY);
  await solveEasySum(page);
  await buttonOf(page, 'Progress').click();
  const dialog = page.getByRole('dialog');
  const row = dialog.getByRole('row', { name: 'Adding without carrying' });
  const importFile = (buffer: Buffer) =>
    dialog.locator('[type=file]').setInputFiles({ name: 'p.json', mimeType: 'text/plain', buffer });
  const download = page.waitForEvent('download');
  await dialog.getByRole('button', { name: 'Export' }).click();
  const exported = await readFile(await (await download).path());

  for (const name of ['Reset', 'Keep it']) await buttonOf(page, name).click();
  await expect(row).toContainText('1 / 1');
  for (const name of ['Reset', 'Erase everything']) await buttonOf(page, name).click();
  await expect(row).not.toContainText('1 / 1');
  await importFile(Buffer.from('a shopping list'));
  await expect(dialog).toContainText('not a Longhand progress file');
  await importFile(exported);
  await expect(row).toContainText('1 / 1');
});

for (const [text, notice] of [
  ['{"format":"longhand-progress","version":2}', 'A newer Longhand'],
  ['{"format":"longhand-prog', 'was damaged'],
]) {
  test(`“${notice}” is said, and the data is kept`, async ({ page }) => {
    await page.addInitScript(([key, value]) => localStorage.setItem(key, value), [KEY, text]);
    await page.goto(EASY);
    await solveEasySum(page);
    await expect(page.getByRole('alert')).toContainText(notice);
    expect(await page.evaluate(() => Object.values(localStorage))).toContain(text);
  });
}

for (const [name, notice] of [
  ['QuotaExceededError', 'storage is full'],
  ['SecurityError', 'does not let Longhand save'],
]) {
  test(`practice goes on after a ${name}`, async ({ page }) => {
    await page.addInitScript((failure) => {
      Storage.prototype.setItem = () => {
        throw new DOMException('', failure);
      };
    }, name);
    await page.goto(EASY);
    await solveEasySum(page);
    await expect(page.getByRole('alert')).toContainText(notice);
    await expect(page.getByText('Without a slip: 1 of 1')).toBeVisible();
  });
}
