import { expect, test } from '@playwright/test';

const status = (page) => page.getByRole('status');
const button = (page, name) => page.getByRole('button', { name, exact: true });

async function press(page, key, times = 1) {
  for (let count = 0; count < times; count++) await page.keyboard.press(key);
}

test('one press goes full screen, keeps the step and asks the screen to stay awake', async ({
  page,
}) => {
  await page.addInitScript(() => {
    navigator.wakeLock.request = async (kind) => (
      (window.lock = kind),
      { release: () => (window.lock = 'released') }
    );
  });
  await page.goto('#/solve?q=478+356&step=1');
  await button(page, 'Present').click();
  await expect(button(page, 'Ask the class')).toBeVisible();
  await expect(status(page)).toContainText('8 + 6 = 14');
  await page.waitForFunction(() => document.fullscreenElement && window.lock === 'screen');
  await button(page, 'Exit').click();
  await expect(page.getByRole('textbox', { name: 'Problem' })).toBeVisible();
  await page.waitForFunction(() => !document.fullscreenElement && window.lock === 'released');
});

for (const [width, height] of [
  [1024, 768],
  [1280, 720],
  [1920, 1080],
]) {
  test(`digits are a twelfth of the height at ${width}×${height}`, async ({ page }) => {
    await page.setViewportSize({ width, height });
    await page.goto('#/solve?q=478+356&present=1');
    const digit = page.locator('text[data-id]', { hasText: '7' });
    const inkHeight = () =>
      digit.evaluate(async (text) => {
        await document.fonts.ready;
        const pen = Object.assign(document.createElement('canvas').getContext('2d'), {
          font: '500 100px Inter',
        });
        return pen.measureText('7').actualBoundingBoxAscent * text.getScreenCTM().d;
      });
    await expect.poll(inkHeight).toBeGreaterThanOrEqual(height / 12);
  });
}

test('a clicker runs through a list that was prepared in one link, and back', async ({ page }) => {
  await page.goto('');
  await button(page, 'Share').click();
  const list = page.getByRole('textbox', { name: 'Problems to present' });
  await list.fill('3 + 4\n9 ÷ 0');
  await expect(page.getByRole('alert')).toContainText('2');
  await list.fill('3 + 4\n\n8 − 5');
  await page.goto(await page.getByRole('textbox', { name: 'Link to the list' }).inputValue());
  await expect(status(page)).toContainText('3 + 4 = ?');
  await press(page, 'PageDown', 2);
  await expect(status(page)).toContainText('8 − 5 = ?');
  await press(page, 'PageDown');
  await page.reload();
  await expect(page.getByText('Problem 2 of 2 · Step 1 of 2')).toBeVisible();
  await press(page, 'PageUp', 2);
  await expect(status(page)).toContainText('The answer is 7');
});

test('asking the class hides each result until the next click', async ({ page }) => {
  await page.goto('#/solve?q=478+356&present=1');
  await button(page, 'Ask the class').click();
  await press(page, 'PageDown');
  await expect(status(page)).toContainText('8 + 6 = ?');
  await expect(page.getByRole('region', { name: 'Paper' })).not.toContainText('14');
  await press(page, 'PageDown');
  await expect(status(page)).toContainText('8 + 6 = 14');
  await press(page, 'PageDown', 7);
  await expect(status(page)).toContainText('1 + 4 + 3 = ?');
  await expect(page.getByRole('region', { name: 'Answer' })).not.toContainText('834');
});

test('F5 presents what has just been typed, and Esc and F5 keep the step', async ({ page }) => {
  await page.goto('');
  const problem = page.getByRole('textbox', { name: 'Problem' });
  await problem.fill('5003 − 18x');
  await press(page, 'F5');
  await expect(page.getByRole('alert')).toBeVisible();
  await problem.fill('5003 − 1847');
  await press(page, 'F5');
  await expect(button(page, 'Exit')).toBeVisible();
  await press(page, 'PageDown');
  await press(page, 'Escape');
  await expect(button(page, 'Next')).toBeFocused();
  await press(page, 'F5');
  await expect(button(page, 'Exit')).toBeVisible();
  await expect(status(page)).toContainText('5003 > 1847');
});

test('a list can ask the class, and does not show a borrow before the class has called for it', async ({
  page,
}) => {
  await page.goto('#/solve?style=ru');
  await button(page, 'Share').click();
  await page.getByRole('textbox', { name: 'Problems to present' }).fill('5003 − 1847');
  await page.getByRole('checkbox', { name: 'Ask the class' }).check();
  await page.getByRole('link', { name: 'Present this problem' }).click();
  await expect(button(page, 'Exit')).toBeVisible();
  await press(page, 'PageDown', 3);
  await expect(status(page)).toHaveText(/3 − 7\s+Is there enough/);
  await expect(page.locator('text.carry')).toHaveCount(0);
  await press(page, 'PageDown');
  await expect(page.locator('text.carry')).toHaveCount(1);
});

test('B and the full stop blank the screen without losing the step, and ? lists the keys', async ({
  page,
}) => {
  await page.goto('#/solve?q=478+356&present=1&step=1');
  await expect(status(page)).toContainText('8 + 6');
  for (const key of ['b', '.']) {
    await press(page, key);
    await expect(button(page, 'Show the screen again')).toBeVisible();
    await press(page, 'PageDown');
    await expect(status(page)).toContainText('8 + 6');
  }
  await press(page, '?');
  await expect(page.getByRole('dialog', { name: 'Keys' })).toContainText('Blank the screen');
});

test('the copied link opens the same step', async ({ page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.goto('#/solve?q=5003-1847&style=fr&step=3');
  const told = await status(page).textContent();
  await button(page, 'Share').click();
  await expect(page.getByRole('button', { name: /^QR code/ })).toBeVisible();
  await button(page, 'Copy: Link to this step').click();
  await expect(page.getByText('Copied')).toBeVisible();
  const link = await page.evaluate(() => navigator.clipboard.readText());
  const other = await context.newPage();
  await other.goto(link);
  await expect(status(other)).toHaveText(told);
});

test('the iframe snippet gives a compact stage that works with storage blocked', async ({
  page,
  context,
}) => {
  await context.addInitScript(() => {
    const get = () => {
      throw new DOMException('Blocked', 'SecurityError');
    };
    Object.defineProperty(window, 'localStorage', { get });
  });
  const errors = [];
  page.on('pageerror', (error) => errors.push(error));
  await page.goto('#/solve?q=478+356&step=1');
  await button(page, 'Share').click();
  const snippet = await page.getByRole('textbox', { name: 'Embed in a page' }).inputValue();
  await page.goto('licences.txt');
  await page.evaluate((html) => (document.body.innerHTML = html), snippet);
  const frame = page.frameLocator('iframe');
  await button(frame, 'Next').click();
  await expect(status(frame)).toContainText('14 = 10 + 4');
  await expect(frame.getByRole('navigation')).toHaveCount(0);
  expect(await frame.locator('html').evaluate((html) => html.scrollHeight)).toBe(520);
  expect(errors).toEqual([]);
});
