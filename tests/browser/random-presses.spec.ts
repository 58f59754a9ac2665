import { expect, test } from '@playwright/test';
import fc from 'fast-check';

const PROBLEMS = [
  '835*49',
  '5003-1847',
  '7546/23',
  '999+1',
  '5-6',
  '-12*3',
  '2019/6.73',
  '12!',
  '1!+...+4!',
  '0*0',
  '12a',
  '98765432109876*1234567890123',
  'digits(20!)',
];
const KEYS = [
  'PageDown',
  'PageDown',
  'PageDown',
  'PageDown',
  'PageUp',
  'Shift+PageDown',
  'Shift+PageUp',
  'End',
  'Home',
  'Space',
];
const PRESSES = 120;
const PRESSES_A_CHECK = 12;

const pressables = (page) =>
  page
    .locator('main')
    .getByRole('button')
    .filter({ hasNotText: /Your turn|Copy|Download/ });

async function pickFrom(locator, number) {
  const count = await locator.count();
  return count > 0 ? locator.nth(number % count) : undefined;
}

/** Nothing waits for an animation, so most presses interrupt one. */
const ACTIONS = {
  key: (page, number) => page.keyboard.press(KEYS[number % KEYS.length]),
  async button(page, number) {
    await pressables(page).evaluateAll(
      (buttons, index) => buttons[index % buttons.length].click(),
      number,
    );
  },
  async choice(page, number) {
    const select = await pickFrom(
      page.getByRole('combobox', { name: /^(Style|Base|Examples|Speed)$/ }),
      number,
    );
    await select?.selectOption({ index: (number >> 4) % (await select.locator('option').count()) });
  },
  async slide(page, number) {
    const slider = await pickFrom(page.getByRole('slider', { name: 'Step', exact: true }), 0);
    await slider?.fill(String(number % (Number(await slider.getAttribute('max')) + 1)));
  },
  async problem(page, number) {
    await page.getByRole('textbox', { name: 'Problem' }).fill(PROBLEMS[number % PROBLEMS.length]);
    await page.keyboard.press('Enter');
  },
};

/** What is drawn, apart from where the user has moved the view to. */
const pictureOn = (page) =>
  page.getByRole('region', { name: 'Paper' }).evaluate((paper) => ({
    told: paper.querySelector('[role=status]').textContent,
    marks: [...paper.querySelectorAll('.frame :is(text, path, rect)')]
      .map(
        (mark) =>
          ['class', 'x', 'y', 'd', 'font-size']
            .map((name) => mark.getAttribute(name)?.split(' ').sort().join(' '))
            .join() + mark.textContent,
      )
      .sort(),
  }));

for (const seed of [1, 2, 3]) {
  test(`random presses leave the frame that the link opens (seed ${seed})`, async ({
    page,
    context,
  }) => {
    const errors = [];
    const fresh = await context.newPage();
    for (const each of [page, fresh]) each.on('pageerror', (error) => errors.push(error.stack));
    await page.goto('');
    await expect(page.getByRole('region', { name: 'Paper' })).toBeVisible();
    const kind = fc.constantFrom(
      'key',
      'key',
      'key',
      'key',
      'button',
      'button',
      'choice',
      'slide',
      'problem',
    );
    const presses = fc.sample(fc.tuple(kind, fc.noBias(fc.nat(99_999))), {
      seed,
      numRuns: PRESSES,
    });

    let compared = 0;
    for (const [index, [action, number]] of presses.entries()) {
      await ACTIONS[action](page, number);
      await page.evaluate(() => document.querySelector('dialog')?.close());
      if ((index + 1) % PRESSES_A_CHECK > 0) continue;
      await page
        .getByRole('button', { name: 'Pause' })
        .evaluateAll((buttons) => buttons[0]?.click());
      await expect(page.getByText('Working out the steps')).toHaveCount(0);
      if ((await page.getByRole('region', { name: 'Paper' }).count()) === 0) continue;
      // A sheet that is shown in part depends on the user's zoom, which is no part of a link.
      const zoomable = (await page.locator('svg.draggable').count()) > 0;
      await page.locator('[aria-label^="Written digits"], .cursor').press('Escape');
      await expect(async () => {
        await fresh.goto('about:blank');
        await fresh.goto(page.url());
        const { told, marks } = await pictureOn(page);
        await expect
          .poll(() => pictureOn(fresh), { timeout: 3000 })
          .toMatchObject(zoomable ? { told } : { told, marks });
      }).toPass({ timeout: 15_000 });
      compared++;
    }
    expect(errors).toEqual([]);
    expect(compared).toBeGreaterThanOrEqual(7);
  });
}
