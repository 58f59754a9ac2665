import { expect, test } from '@playwright/test';
import { pdfPages } from '../support/pdf.ts';

const captions = (page, name) => page.getByRole('article', { name }).locator('figcaption');

async function tabTo(page, control) {
  for (let presses = 0; presses < 60; presses++) {
    if (await control.evaluate((element) => element === document.activeElement)) return;
    await page.keyboard.press('Tab');
  }
  throw new Error('The keyboard cannot reach the control.');
}

test('a saved link gives the sheet that it always gave', async ({ page }) => {
  await page.goto(
    '#/worksheets?kind=mistake&skills=sub-across-zeros,div-remainder&size=4&count=2&seed=7&style=ru',
  );
  await expect(captions(page, 'Find the mistake')).toHaveText([
    '1) 8001 − 1464 = 4647',
    '2) 2596 : 6 = 431 (ост. 10)',
  ]);
  await expect(captions(page, 'Answer key')).toHaveText([
    '1) 8001 − 1464 = 6537',
    '2) 2596 : 6 = 432 (ост. 4)',
  ]);
  await expect(page.getByRole('article', { name: 'Answer key' })).toContainText(
    'Jumped over the 0',
  );
});

test('a teacher makes a sheet by keyboard, and its link gives the same one abroad', async ({
  page,
  browser,
}) => {
  await page.setViewportSize({ width: 1024, height: 768 });
  await page.addInitScript(() => (window.print = () => (document.title = 'printing')));
  await page.goto('#/worksheets');
  await tabTo(page, page.getByRole('combobox', { name: 'Sheet' }));
  await page.keyboard.press('ArrowDown');
  await tabTo(page, page.getByRole('combobox', { name: 'Style' }));
  await page.keyboard.press('End');
  const skill = page.getByRole('checkbox', { name: 'Repeating decimals' });
  await tabTo(page, skill);
  await expect(skill).toBeInViewport();
  await page.keyboard.press('Space');
  await expect(captions(page, 'Finish the working').last()).toHaveText(/^12\) \d+ : \d+ =/);
  await tabTo(page, page.getByRole('button', { name: 'Print' }));
  await page.keyboard.press('Enter');
  await expect(page).toHaveTitle('printing');
  expect(await page.evaluate(() => document.documentElement.scrollHeight)).toBe(768);

  const abroad = await browser.newPage({ locale: 'zh-CN' });
  await abroad.goto(page.url());
  await expect(abroad.getByRole('article')).toHaveText(
    await page.getByRole('article').allTextContents(),
  );
});

test('a bad line is named and kept, through a reload and a look at the skills', async ({
  page,
}) => {
  const text = '478+356\n12+<b>\n7546/23';
  await page.goto('#/worksheets?from=own');
  await expect(page.getByRole('button', { name: 'Print' })).toBeDisabled();
  await page.getByRole('textbox').fill(text);
  await expect(page.getByRole('alert')).toContainText('Line 2, “12+<b>”, is left out.');
  await page.getByRole('combobox', { name: 'Problems' }).selectOption('skills');
  await page.reload();
  await page.getByRole('combobox', { name: 'Problems' }).selectOption('own');
  await expect(page.getByRole('textbox')).toHaveValue(text);
  await expect(captions(page, 'Answer key')).toHaveText([
    '1) 478 + 356 = 834',
    '2) 7546 ÷ 23 = 328 R2',
  ]);
});

test('a damaged link opens what it can and says what it dropped', async ({ page }) => {
  await page.goto('#/worksheets?skills=mul-long,flying&count=9999&seed=x&kind=half');
  await expect(page.getByRole('alert')).toContainText('skills=flying, seed=x, count=9999');
  await expect(captions(page, 'Finish the working')).toHaveCount(12);
});

for (const format of ['A4', 'Letter']) {
  test(`on ${format} no problem is split, and the key starts a page`, async ({ page }) => {
    const pagesFor = async (query, count) => {
      await page.goto(`#/worksheets?${query}`);
      await expect(page.getByRole('figure')).toHaveCount(count);
      return pdfPages(await page.pdf({ format })).length;
    };
    expect(await pagesFor('seed=1', 24)).toBe(2);
    // Each takes a little over half a page, so four would fill three pages if they could be split.
    const tall = encodeURIComponent('987654321/7\n'.repeat(4));
    expect(await pagesFor(`problems=${tall}&key=0&style=de`, 4)).toBe(4);
    const pageLong = encodeURIComponent('987654321987/7');
    expect(await pagesFor(`problems=${pageLong}&key=0&style=us&lang=ru`, 1)).toBe(1);
  });
}

test('from dark mode only the sheet prints, black on white', async ({ page }) => {
  await page.emulateMedia({ colorScheme: 'dark', media: 'print' });
  await page.goto('#/worksheets?seed=1');
  await expect(captions(page, 'Work it out').first().getByText(/^\d+$/).first()).toHaveCSS(
    'color',
    'rgb(0, 0, 0)',
  );
  await expect(page.locator('html')).toHaveCSS('color-scheme', 'light');
  await expect(page.locator('body')).toHaveCSS('background-color', 'rgba(0, 0, 0, 0)');
  await expect(page.getByRole('button')).toHaveCount(0);
  await expect(page.getByRole('navigation')).toHaveCount(0);
});
