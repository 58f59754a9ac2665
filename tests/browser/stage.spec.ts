import { expect, test } from '@playwright/test';

const paper = (page) => page.getByRole('region', { name: 'Paper' });
const button = (page, name) => page.getByRole('button', { name, exact: true });
const slider = (page) => page.getByRole('slider', { name: 'Step', exact: true });
const problemBox = (page) => page.getByRole('textbox', { name: 'Problem' });
const paperText = (page) => paper(page).locator('pre').textContent();
const digit = (page, text) =>
  paper(page).locator('text[data-id]', { hasText: new RegExp(`^${text}$`) });

async function type(page, text) {
  await problemBox(page).fill(text);
  await problemBox(page).press('Enter');
}

test('opens on 835 × 49, and Next takes the totals to 40915', async ({ page }) => {
  await page.goto('');
  await expect(problemBox(page)).toHaveValue('835 × 49');
  const totals = [];
  for (let step = 1; step <= 10; step++) {
    await button(page, 'Next').click();
    await expect(slider(page)).toHaveValue(String(step));
    totals.push((await paperText(page)).split('\n').at(-1).match(/\d+/g).reverse().join('·'));
  }
  expect(totals.slice(2, 6)).toEqual([
    '45·27·72·0·0',
    '45·47·72·0·0',
    '45·47·84·0·0',
    '45·47·84·32·0',
  ]);
  await expect(page.getByRole('region', { name: 'Answer' })).toContainText('40915');
});

for (const [problem, answer] of [
  ['7546 ÷ 23', '328 R2'],
  ['5003 − 1847', '3156'],
  ['999 + 1', '1000'],
]) {
  test(`${problem} plays the same forwards and backwards`, async ({ page }) => {
    await page.goto('');
    await type(page, problem);
    await expect(page.getByRole('status')).toContainText(`${problem} = ?`);
    const length = Number(await slider(page).getAttribute('max'));
    const entries = await page.evaluate(() => history.length);
    const frames = [];
    for (let step = 0; step < length; step++) {
      frames.push(await paperText(page));
      await page.keyboard.press('PageDown');
    }
    await expect(page.getByRole('region', { name: 'Answer' })).toContainText(answer);
    for (const frame of frames.reverse()) {
      await page.keyboard.press('ArrowLeft');
      expect(await paperText(page)).toBe(frame);
    }
    expect(await page.evaluate(() => history.length)).toBe(entries);
  });
}

test('a reload restores the problem, the method, the base and the step', async ({ page }) => {
  await page.goto('');
  await type(page, '478+356');
  await page.getByRole('combobox', { name: 'Base' }).selectOption('16');
  await button(page, 'Next').click();
  const before = await paperText(page);
  await page.reload();
  await expect(slider(page)).toHaveValue('1');
  expect(before).toContain('1 D  E');
  expect(await paperText(page)).toBe(before);
});

test('pointing at a carry shows where it came from, and leads there', async ({ page }) => {
  await page.goto('#/solve?q=97*6&step=3');
  await digit(page, '4').hover();
  await expect(paper(page).getByText('7 × 6 = 42')).toBeVisible();
  await button(page, 'Go to step 2').click();
  await expect(slider(page)).toHaveValue('2');
});

test('digits that are written never move', async ({ page }) => {
  await page.goto('#/solve?q=7546/23');
  await page.evaluate(() => document.fonts.ready);
  const place = () => digit(page, '7').first().boundingBox();
  const first = await place();
  await page.keyboard.press('End');
  await expect(slider(page)).toHaveValue('17');
  expect(await place()).toEqual(first);
});

test('Memory and Code start folded for a school method, and stay as they are left', async ({
  page,
}) => {
  await page.goto('#/solve?q=478+356');
  await button(page, 'Memory').click();
  await page.reload();
  await expect(page.getByRole('region', { name: 'Memory' })).toBeVisible();
  await expect(page.getByRole('region', { name: 'Code' })).toHaveCount(0);
});

for (const [width, height] of [
  [1024, 768],
  [1280, 720],
  [1920, 1080],
]) {
  test(`the stage does not scroll at ${width}×${height}`, async ({ page }) => {
    await page.setViewportSize({ width, height });
    for (const link of [
      '835*49&method=mul-deferred&step=5',
      '7546/23&lang=ru&step=9',
      '100!&step=5000',
    ]) {
      await page.goto(`#/solve?q=${link}`);
      await expect(page.getByRole('slider').first()).toHaveValue(link.split('step=')[1]);
      const size = await page.evaluate(() => [
        document.documentElement.scrollWidth,
        document.documentElement.scrollHeight,
      ]);
      expect(size).toEqual([width, height]);
    }
  });
}

test('999! draws only what is in view, follows the work, and can be moved by hand', async ({
  page,
}) => {
  await page.goto('#/solve?q=999!&step=2000000');
  const active = paper(page).locator('text.lit.result').first();
  await expect(active).toBeInViewport();
  expect(await page.locator('*').count()).toBeLessThan(3000);
  await button(page, 'Overview of the whole sheet').click({ position: { x: 84, y: 12 } });
  await expect(active).toHaveCount(0);
  await button(page, 'Follow the step').click();
  await expect(active).toBeInViewport();
});

test('an input method’s composition is not interrupted', async ({ page }) => {
  await page.goto('');
  await problemBox(page).fill('');
  const input = await page.context().newCDPSession(page);
  await input.send('Input.imeSetComposition', { text: '８＋', selectionStart: 2, selectionEnd: 2 });
  await expect(problemBox(page)).toHaveValue('８＋');
  await expect(page.getByRole('alert')).toHaveCount(0);
  await input.send('Input.insertText', { text: '８＋６' });
  await page.keyboard.press('Enter');
  await expect(page.getByRole('status')).toContainText('8 + 6 = ?');
});

test.describe('on a tablet', () => {
  test.use({ hasTouch: true, isMobile: true, viewport: { width: 820, height: 1180 } });

  test('the keypad types a problem with its operator', async ({ page }) => {
    await page.goto('#/solve?q=1+1');
    await problemBox(page).tap();
    await problemBox(page).selectText();
    for (const key of ['8', '4', '4', 'Delete', 'divided by', '7', 'Go'])
      await button(page, key).tap();
    await expect(page.getByRole('status')).toContainText('84 ÷ 7 = ?');
  });
});

test('where the names of the places would be tiny, their values head the columns', async ({
  page,
}) => {
  await page.goto('');
  await expect(paper(page).locator('text.header').nth(2)).toHaveText('hundreds');
  await page.setViewportSize({ width: 390, height: 844 });
  await expect(paper(page).locator('text.header')).toHaveText(['1', '10', '100', '1000', '10000']);
});
