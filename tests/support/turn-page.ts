import type { Page } from '@playwright/test';

export const coachOf = (page: Page) => page.getByRole('status').first();

export const buttonOf = (page: Page, name: string) =>
  page.getByRole('button', { name, exact: true });

/** Types each number and presses Enter. An empty one passes a step that asks nothing. */
export async function write(page: Page, ...numbers: string[]) {
  for (const number of numbers) {
    await page.keyboard.type(number);
    await page.keyboard.press('Enter');
  }
}

/** Picks by keyboard the column that lies so many stops to the left. */
export async function pick(page: Page, stops: number) {
  for (let done = 0; done < stops; done++) await page.keyboard.press('ArrowLeft');
  await page.keyboard.press('Enter');
}

export const overflowOf = (page: Page) =>
  page.evaluate(() => {
    const { scrollWidth, scrollHeight } = document.documentElement;
    return [scrollWidth - innerWidth, scrollHeight - innerHeight];
  });
