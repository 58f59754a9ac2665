import { AxeBuilder } from '@axe-core/playwright';
import { expect, test } from '@playwright/test';

const WCAG_22_AA = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'];

/** A link, and a button to press there. */
const VIEWS = [
  ['solve?q=835*49&method=mul-deferred&step=5'],
  ['solve?q=835*49&method=mul-deferred&step=5', 'Grid'],
  ['solve?q=5003-1847&step=8&lang=ru'],
  ['solve?q=12a'],
  ['solve?q=100!&step=5000&cell=int32&cells=20', 'Chart'],
  ['solve?q=12!&method=factorial-list&step=50&lang=zh'],
  ['solve?q=10000!'],
  ['solve?q=478+356', 'Share'],
  ['solve?q=478+356', 'Export'],
  ['solve?q=478+356&step=2&present=1'],
  ['solve?q=478+356&step=2&embed=1'],
  ['solve?q=478+356&turn=1'],
  ['solve?q=478+356&turn=1', 'Check an answer'],
  ['lessons'],
  ['lessons/carrying'],
  ['practice'],
  ['worksheets'],
  ['judge'],
];

async function open(page, link, press) {
  await page.goto(`#/${link}`, { waitUntil: 'networkidle' });
  await expect(page.getByRole('heading', { level: 1 }).first()).toBeAttached();
  if (press) await page.getByRole('button', { name: press, exact: true }).click();
  await page.waitForTimeout(500);
}

for (const [link, press] of VIEWS) {
  const name = press ? `${link}, ${press}` : link;

  test(`${name}: no WCAG 2.2 AA violation, light or dark`, async ({ page }) => {
    await open(page, link, press);
    for (const colorScheme of ['light', 'dark']) {
      await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' });
      const { violations } = await new AxeBuilder({ page }).withTags(WCAG_22_AA).analyze();
      expect(
        violations.flatMap(({ id, nodes }) =>
          nodes.map(({ html }) => `${colorScheme} ${id}: ${html}`),
        ),
      ).toEqual([]);
    }
  });

  test(`${name}: no sideways scroll at 200% zoom or on a phone`, async ({ page }) => {
    await open(page, link, press);
    for (const [width, height] of [
      [640, 360],
      [360, 740],
    ]) {
      await page.setViewportSize({ width, height });
      await expect
        .poll(() => page.evaluate(() => document.documentElement.scrollWidth))
        .toBe(width);
    }
  });
}

test('a step changes exactly one live region, and the paper has a text equivalent', async ({
  page,
}) => {
  await open(page, 'solve?q=835*49&method=mul-deferred');
  const announced = () =>
    page.locator('[role=status], [role=alert], [aria-live]').allTextContents();
  const before = await announced();
  await page.keyboard.press('ArrowRight');
  expect((await announced()).filter((text) => !before.includes(text))).toEqual([
    expect.stringContaining('5 × 9 = 45'),
  ]);
  await expect(page.getByRole('group', { name: 'The paper as text' })).toContainText(
    /835 × 9\s+45/,
  );
});

test('the keyboard can ask where a digit came from, and go there', async ({ page }) => {
  await open(page, 'solve?q=97*6&step=3');
  await page.getByRole('button', { name: /^Written digits/ }).focus();
  for (let press = 0; press < 3; press++) await page.keyboard.press('ArrowUp');
  await expect(page.locator(':focus')).toHaveAccessibleName(/7 × 6 = 42/);
  await page.keyboard.press('Enter');
  await expect(page.getByRole('slider', { name: 'Step', exact: true })).toHaveValue('2');
});

for (const [reducedMotion, moves] of [
  ['no-preference', true],
  ['reduce', false],
]) {
  test(`with ${reducedMotion} for motion, a carry ${moves ? 'travels' : 'just appears'}`, async ({
    page,
  }) => {
    await page.emulateMedia({ reducedMotion });
    await open(page, 'solve?q=478+356&step=1');
    const animations = await page.getByRole('button', { name: 'Next' }).evaluate(async (next) => {
      next.click();
      await new Promise((resolve) => setTimeout(resolve));
      return document.querySelector('text.carry').getAnimations().length;
    });
    expect(animations > 0).toBe(moves);
  });
}

const button = (page, name) => page.getByRole('button', { name, exact: true });

test('the first Tab offers to skip the header, and a new page takes the focus', async ({
  page,
}) => {
  await open(page, 'solve');
  await page.keyboard.press('Tab');
  await expect(button(page, 'Skip to the page')).toBeInViewport();
  await page.keyboard.press('Enter');
  await page.keyboard.press('Tab');
  await expect(page.getByRole('textbox', { name: 'Problem' })).toBeFocused();
  await page.getByRole('link', { name: 'Lessons' }).press('Enter');
  await expect(page.getByRole('main', { name: 'Lessons' })).toBeFocused();
  await page.getByRole('link', { name: /^Borrowing/ }).press('Enter');
  await page.waitForFunction(
    () => location.hash.includes('lessons/') && document.activeElement.closest('main'),
  );
});

test('the focus stays on Memory as it unfolds and folds, and returns from dialogs', async ({
  page,
}) => {
  await open(page, 'solve?q=478+356');
  await button(page, 'Memory').focus();
  for (const expanded of [true, false]) {
    await page.keyboard.press('Enter');
    await expect(page.getByRole('button', { name: 'Memory', expanded })).toBeFocused();
  }
  for (const name of ['Share', 'Export']) {
    await button(page, name).press('Enter');
    await expect(page.getByRole('dialog', { name })).toBeVisible();
    await page.keyboard.press('Escape');
    await expect(button(page, name)).toBeFocused();
  }
});

for (const link of ['solve?q=478+356', 'solve?q=478+356&present=1&ask=1']) {
  test(`${link}: in forced colours no button's text is the colour of the page`, async ({
    page,
  }) => {
    await page.emulateMedia({ forcedColors: 'active' });
    await open(page, link);
    const unreadable = await page.getByRole('button').evaluateAll((buttons) => {
      const { backgroundColor } = getComputedStyle(document.body);
      return buttons.filter((each) => getComputedStyle(each).color === backgroundColor);
    });
    expect(unreadable).toEqual([]);
  });
}

test('at 200% zoom the paper and its sentence fit in view together', async ({ page }) => {
  await page.setViewportSize({ width: 640, height: 360 });
  await open(page, 'solve?q=5003-1847&step=5');
  expect((await page.getByRole('region', { name: 'Paper' }).boundingBox()).height).toBeLessThan(
    360,
  );
});

for (const lang of ['en', 'ru', 'zh']) {
  test(`on a phone in ${lang} the header has two rows and Next is in view`, async ({ page }) => {
    await page.setViewportSize({ width: 390, height: 844 });
    await open(page, `solve?lang=${lang}`);
    expect((await page.getByRole('banner').boundingBox()).height).toBeLessThan(85);
    await expect(page.locator('[data-next]')).toBeInViewport({ ratio: 1 });
  });
}

test('stepping goes on when the browser refuses to change the address, which then catches up', async ({
  page,
}) => {
  await open(page, 'solve?q=478+356');
  const errors = [];
  page.on('pageerror', (error) => errors.push(error));
  await page.evaluate(() => {
    history.replaceState = () => {
      delete history.replaceState;
      throw new DOMException('Too often', 'SecurityError');
    };
  });
  await page.keyboard.press('ArrowRight');
  await expect(page).toHaveURL(/step=1/);
  expect(errors).toEqual([]);
});
