import { expect, test } from '@playwright/test';

const memoryOf = (page) => page.getByRole('region', { name: 'Memory' });
const LONG = '9876543219'.repeat(20);

test('Next takes the result array through the products and the carries', async ({ page }) => {
  await page.goto('#/solve?q=835*49&method=mul-deferred&step=3');
  const cells = memoryOf(page).getByRole('group', { name: 'Array c' }).getByRole('img');
  await expect(cells).toHaveText(['45', '27', '72', '0', '0']);
  const box = await cells.first().boundingBox();
  const panel = await memoryOf(page).boundingBox();
  for (let step = 4; step <= 10; step++) {
    await page.getByRole('button', { name: 'Next', exact: true }).click();
    expect(await cells.first().boundingBox()).toEqual(box);
    expect(await memoryOf(page).boundingBox()).toEqual(panel);
  }
  await expect(cells).toHaveText(['5', '1', '9', '0', '4']);
});

test('the timeline marks an overflow while Memory is folded', async ({ page }) => {
  await page.goto('#/solve?q=999+1&cells=3');
  await page.getByRole('button', { name: 'Overflow at step 7' }).click();
  await expect(memoryOf(page)).toHaveCount(0);
  await expect(page).toHaveURL(/step=7/);
  await page.getByRole('button', { name: 'Memory' }).click();
  await expect(memoryOf(page)).toContainText('The result needs 4 cells, and the array has 3.');
});

test('a machine chosen for 147! survives a reload', async ({ page }) => {
  await page.goto('#/solve?q=147!');
  const memory = memoryOf(page);
  await memory.getByRole('button', { name: 'Machine' }).click();
  await memory.getByRole('textbox', { name: 'Array length' }).fill('255');
  await page.keyboard.press('Enter');
  await expect(page).toHaveURL(/cells=255/);
  await page.reload();
  await memory.getByRole('button', { name: /Go to step/ }).click();
  await expect(memory.getByRole('img', { name: 'c[255] = 7' })).toBeVisible();
});

for (const [name, query, view] of [
  ['999!', 'q=999!&step=2000000', 'Arrays'],
  ['999! as a list', 'q=999!&method=factorial-list&step=2000000', 'List'],
  ['200 × 200 digits', `q=${LONG}*${LONG}&method=mul-deferred&step=30050`, 'Grid'],
]) {
  test(`${name} draws a window that holds the active cell`, async ({ page }) => {
    await page.goto(`#/solve?${query}`);
    const memory = memoryOf(page);
    await memory.getByRole('button', { name: view }).click();
    await expect(memory.locator('.cell.result').first()).toBeInViewport({ ratio: 1 });
    expect(await memory.locator('*').count()).toBeLessThan(500);
    expect((await memory.boundingBox()).height).toBeLessThan(335);
  });
}

test('arrow keys on the slider move along the cells without stepping', async ({ page }) => {
  await page.goto('#/solve?q=100!&step=9000');
  const slider = memoryOf(page).getByRole('slider');
  const start = Number(await slider.inputValue());
  await slider.press('ArrowRight');
  await expect(slider).toHaveValue(String(start + 1));
  await expect(page).toHaveURL(/step=9000/);
});

test('the machine opens in sight under the chart', async ({ page }) => {
  await page.goto('#/solve?q=20!');
  const memory = memoryOf(page);
  await memory.getByRole('button', { name: 'Chart' }).click();
  await expect(memory.getByRole('img', { name: /digits of n!/ })).toBeVisible();
  await memory.getByRole('button', { name: 'Machine' }).click();
  await expect(memory.getByRole('textbox', { name: 'Array length' })).toBeInViewport({ ratio: 1 });
});
