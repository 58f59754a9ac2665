import { readFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';

test.use({ permissions: ['clipboard-read', 'clipboard-write'] });

const answers = (page) => page.getByRole('region', { name: 'Answers' });
const button = (page, name) => page.getByRole('button', { name, exact: true });
const box = (page, name) => page.getByRole('textbox', { name, exact: true });
const field = (page, name) => page.getByRole('group', { name, exact: true });

async function choose(page, name, buffer) {
  const chooser = page.waitForEvent('filechooser');
  await field(page, name).getByRole('button', { name: 'Choose a file…' }).click();
  await (await chooser).setFiles({ name: 'data.txt', mimeType: 'text/plain', buffer });
}

test.beforeEach(({ page }) => page.goto('#/judge'));

test('a file from Windows is answered, and a case opens on the stage and back', async ({
  page,
}) => {
  await page.getByLabel('Task').selectOption('div');
  await page.getByLabel('Print the remainder too').check();
  await choose(page, 'Input', Buffer.from('\ufeff2\r\n07546 23 \r\n\r\n7 -2\r\n\x1a', 'utf16le'));
  const download = page.waitForEvent('download');
  await button(page, 'Download').click();
  expect(readFileSync(await (await download).path(), 'utf8')).toBe('328 2\n-3 1\n');

  await box(page, 'Your output').fill('328 2\n-4 -1\n');
  await expect(page.getByText('Case 2 is wrong')).toBeVisible();
  await button(page, 'Steps of case 2').click();
  await expect(box(page, 'Problem')).toHaveValue('7 ÷ (−2)');
  await page.goBack();
  await expect(answers(page)).toContainText('2 cases');
  await expect(box(page, 'Your output')).toHaveValue('328 2\n-4 -1\n');
});

test('a dropped bad file names its line and can be mended in place', async ({ page }) => {
  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File(['2\n1 2\n3 x4\n'], 'in.txt'));
    return transfer;
  });
  await box(page, 'Input').dispatchEvent('drop', { dataTransfer });
  await expect(page.getByRole('alert')).toHaveText('Line 3: “x4” is not a whole number.');
  await button(page, 'Show the line').click();
  await page.keyboard.type('3 4');
  await expect(box(page, 'Input')).toHaveValue('2\n1 2\n3 4\n');
  await expect(answers(page)).toContainText('2 cases');

  await choose(page, 'Input', Buffer.alloc(0));
  await expect(page.getByRole('alert')).toHaveText('“data.txt” is empty.');
  await expect(box(page, 'Input')).toHaveValue('2\n1 2\n3 4\n');
});

test('two million pasted cases can be scrolled, searched and compared', async ({ page }) => {
  await page.evaluate(() => navigator.clipboard.writeText(`2000000\n${'7 8\n'.repeat(2e6)}`));
  await box(page, 'Input').press('ControlOrMeta+V');
  await expect(box(page, 'Input')).toHaveCount(0);
  await expect(answers(page)).toContainText('2,000,000 cases', { timeout: 60_000 });
  await field(page, 'Cases').press('End');
  await expect(button(page, 'Steps of case 2,000,000')).toBeInViewport();

  await page.getByLabel('Go to case').fill('1234567');
  const sought = button(page, 'Steps of case 1,234,567');
  await expect(sought).toBeInViewport();
  const { y } = await sought.boundingBox();
  await sought.hover();
  await page.mouse.wheel(0, 40);
  await expect.poll(async () => (await sought.boundingBox()).y).toBe(y - 40);
  expect(await answers(page).locator('*').count()).toBeLessThan(500);

  await choose(page, 'Your output', Buffer.from(`${'15\n'.repeat(2e6 - 1)}16\n`));
  await expect(page.getByText('Case 2,000,000 is wrong')).toBeVisible({ timeout: 60_000 });
});

test('a case too long for a link still opens', async ({ page }) => {
  await choose(page, 'Input', Buffer.from(`${'9'.repeat(2e6)}\n1\n`));
  await button(page, 'Steps of case 1').click();
  await expect(page.getByRole('region', { name: 'Answer' })).toContainText('2,000,001 digits');
  expect(page.url().length).toBeLessThan(200);
});

test('a long text that arrives without a paste is kept and judged', async ({ page }) => {
  await box(page, 'Input').fill(`3\n1 2\n${'9'.repeat(25_000)} 1\n3 4`);
  await box(page, 'Your output').fill(`3\n1${'0'.repeat(25_000)}\n7`);
  await expect(page.getByText('All 3 answers are right.')).toBeVisible();
});

test('the link holds the task, and says what it could not use', async ({ page }) => {
  await page.goto('#/judge?task=div&remainder=1');
  await expect(page.getByLabel('Task')).toHaveValue('div');
  await expect(page.getByLabel('Print the remainder too')).toBeChecked();
  await page.getByLabel('Task').selectOption('factorial');
  await expect(page).toHaveURL(/judge\?task=factorial$/);
  await page.reload();
  await expect(page.getByLabel('Task')).toHaveValue('factorial');
  await page.goto('#/judge?task=power');
  await expect(page.getByRole('alert')).toContainText('task=power');
});
