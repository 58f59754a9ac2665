import { expect, test } from '@playwright/test';
import puppeteer from 'puppeteer-core';
import { findFirefox } from '../support/firefox.ts';

const executablePath = findFirefox();

// Playwright needs its own build of Firefox. Puppeteer drives an ordinary one.
test('the main job works in Firefox', async ({ baseURL }) => {
  test.skip(!executablePath && !process.env.CI, 'Install Firefox, or name it in FIREFOX.');
  const browser = await puppeteer.launch({
    browser: 'firefox',
    executablePath,
    defaultViewport: { width: 1280, height: 720 },
  });
  try {
    const page = await browser.newPage();
    const errors = [];
    page.on('pageerror', (error) => errors.push(error));
    const region = (name) =>
      expect.poll(() =>
        page.evaluate(
          (label) => document.querySelector(`section[aria-label=${label}]`)?.textContent ?? '',
          name,
        ),
      );

    await page.goto(`${baseURL}#/solve?lang=en&style=us`);
    for (let step = 0; step < 5; step++) await page.locator('button::-p-text(Next)').click();
    await region('Paper').toContain('The hundreds total grows to 84');
    await region('Memory').toContain('84');
    await region('Code').toContain('72 + 3 × 4');
    expect(await (await page.$('text[data-id]::-p-text(84)')).isIntersectingViewport()).toBe(true);
    await page.screenshot({ path: test.info().outputPath('firefox.png') });

    for (const [problem, answer] of [
      ['7546/23', '328 R2'],
      ['100000!', '456,574'],
    ]) {
      await page.locator('input[aria-label=Problem]').click({ count: 3 });
      await page.keyboard.type(problem);
      await page.keyboard.press('Enter');
      await page.keyboard.press('End');
      await region('Answer').toContain(answer);
    }
    expect(errors).toEqual([]);
  } finally {
    await browser.close();
  }
});
