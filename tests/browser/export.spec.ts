import { readFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { pdfPages } from '../support/pdf.ts';
import { renderPaper, trace } from '../../src/library/index.ts';

async function open(page, query) {
  await page.goto(`#/solve?q=${query}`);
  await page.getByRole('button', { name: 'Export' }).click();
  const dialog = page.getByRole('dialog', { name: 'Export' });
  return { dialog, button: (name) => dialog.getByRole('button', { name }) };
}

async function downloaded(page, button) {
  const [download] = await Promise.all([page.waitForEvent('download'), button.click()]);
  return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) };
}

test('downloads are what renderPaper gives for the step', async ({ page }) => {
  const { button } = await open(page, '835*49&step=5&style=uk');
  for (const [label, format, ending] of [
    ['SVG', 'svg', 'svg'],
    ['Text', 'text', 'txt'],
    ['LaTeX', 'latex', 'tex'],
  ] as const) {
    const { name, bytes } = await downloaded(page, button(`Download ${label}`));
    expect(name).toBe(`835x49-step-5.${ending}`);
    expect(String(bytes)).toBe(renderPaper(trace('835*49', { style: 'uk' }), { format, step: 5 }));
  }
  const { bytes } = await downloaded(page, button('Download PNG'));
  expect(bytes.toString('latin1', 1, 4)).toBe('PNG');
  expect(bytes.readUInt32BE(16)).toBeGreaterThan(1000);
});

test('the clipboard gets a picture with ink on it, or the source', async ({ page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  const { dialog, button } = await open(page, '478+356');
  await button('Copy PNG').click();
  await expect(dialog).toContainText('PNG copied.');
  const dark = await page.evaluate(async () => {
    const [item] = await navigator.clipboard.read();
    const picture = await createImageBitmap(await item.getType('image/png'));
    const canvas = new OffscreenCanvas(picture.width, picture.height).getContext('2d');
    canvas.drawImage(picture, 0, 0);
    const { data } = canvas.getImageData(0, 0, picture.width, picture.height);
    return data.filter((value) => value < 100).length / data.length;
  });
  expect(dark).toBeGreaterThan(0.005);
  expect(dark).toBeLessThan(0.1);
  await button('Copy SVG').click();
  await expect(dialog).toContainText('SVG copied.');
  expect(await page.evaluate(() => navigator.clipboard.readText())).toMatch(/^<svg/);
});

test('a refused copy is reported', async ({ page }) => {
  await page.addInitScript(() => {
    Object.defineProperty(navigator, 'clipboard', { value: undefined });
    document.execCommand = () => false;
  });
  const { dialog, button } = await open(page, '478+356');
  for (const format of ['PNG', 'SVG', 'Text']) {
    await button(`Copy ${format}`).click();
    await expect(dialog.getByRole('alert')).toContainText('Use Download');
  }
});

test('a long sheet says why it makes no PNG and no slides', async ({ page }) => {
  const { dialog, button } = await open(page, `${'9'.repeat(600)}+1`);
  await expect(dialog).toContainText('too large for a PNG');
  await expect(dialog).toContainText('up to 200 steps, and this problem has');
  await expect(button('Download PNG')).toBeDisabled();
  await expect(button('Print slides')).toBeDisabled();
  await expect(button('Download SVG')).toBeEnabled();
});

test('slides print one step to a landscape page, dark on white', async ({ page }) => {
  await page.emulateMedia({ colorScheme: 'dark' });
  await page.addInitScript(() => (window.print = () => (document.title = 'printing')));
  const { button } = await open(page, '7546/23');
  await button('Print slides').click();
  await expect(page).toHaveTitle('printing');
  const pages = pdfPages(await page.pdf({ preferCSSPageSize: true }));
  expect(pages).toHaveLength(trace('7546/23').length + 1);
  expect(pages.every(({ width, height }) => width > height)).toBe(true);
  await page.emulateMedia({ media: 'print' });
  const sentence = page.locator('.printed-slides .sentence').last();
  await expect(sentence).toContainText('328 R2');
  await expect(sentence).toHaveCSS('color', 'rgb(30, 35, 48)');
  await page.emulateMedia({ media: 'screen' });
  await page.keyboard.press('Escape');
  await expect(page.locator('.printed-slides')).toHaveCount(0);
});

test('no word runs off the edge of an SVG', async ({ page }) => {
  const samples = [
    ['7546/23', 'zh'],
    ['7546/23', 'ru'],
    ['digits(1000!)', 'en'],
    ['0xff*0x1a', 'ru'],
  ] as const;
  for (const [problem, lang] of samples) {
    await page.setContent(renderPaper(trace(problem, { lang }), { format: 'svg' }));
    const cut = await page.locator('svg').evaluate((svg) => {
      const { left, right } = svg.getBoundingClientRect();
      return [...svg.querySelectorAll('text')]
        .filter(
          (text) =>
            text.getBoundingClientRect().left < left || text.getBoundingClientRect().right > right,
        )
        .map((text) => text.textContent);
    });
    expect(cut).toEqual([]);
  }
});
