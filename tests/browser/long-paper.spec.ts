import { expect, test } from '@playwright/test';

test('a long sheet can be dragged and zoomed without an error', async ({ page }) => {
  const errors: Error[] = [];
  page.on('pageerror', (error) => errors.push(error));
  await page.goto(`#/solve?q=${'7'.repeat(40)}*${'8'.repeat(40)}&method=mul-deferred&step=820`);
  await expect(page.getByRole('button', { name: 'Zoom in' })).toBeVisible();
  await page.mouse.move(300, 300);
  await page.mouse.down();
  await page.mouse.move(400, 320);
  await page.mouse.up();
  await page.mouse.wheel(0, 200);
  await page.getByRole('button', { name: 'Follow the step' }).click();
  expect(errors).toEqual([]);
});

test('a machine that the link gets wrong is named', async ({ page }) => {
  await page.goto('#/solve?q=5!&cell=int7&cells=0');
  await expect(page.getByRole('alert').first()).toContainText('cell=int7, cells=0');
});
