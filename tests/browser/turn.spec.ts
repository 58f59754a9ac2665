import AxeBuilder from '@axe-core/playwright';
import { expect, test, type Page } from '@playwright/test';
import { buttonOf, coachOf, overflowOf, pick, write } from '../support/turn-page.ts';

async function open(page: Page, query: string) {
  await page.goto(`#/solve?turn=1&q=${query}`);
  await expect(page.locator('[data-work]:focus')).toBeVisible();
}

const paperOf = (page: Page) => page.getByRole('region', { name: 'Paper' }).locator('pre');

test.describe('by keyboard alone', () => {
  test('adds, with a forgotten carry, hints and an undo', async ({ page }) => {
    await open(page, '478+356');
    await write(page, '4', '1', '12');
    await expect(coachOf(page)).toContainText('looks like a forgotten carry');
    await page.keyboard.type('??');
    await expect(coachOf(page)).toContainText('1 + 7 + 5 = ?');
    expect(await page.getByRole('region', { name: 'Paper' }).ariaSnapshot()).not.toMatch(/13|834/);
    await write(page, '13', '3');
    await page.keyboard.press('Control+z');
    await expect(coachOf(page)).toContainText('What stays here?');
    await write(page, '3', '1', '8');
    await expect(coachOf(page)).toContainText('put every slip right');
    await expect(paperOf(page)).toContainText(/8\s*3\s*4/);
    expect(await overflowOf(page)).toEqual([0, 0]);
  });

  test('subtracts across a zero', async ({ page }) => {
    await open(page, '503-147');
    await write(page, '');
    expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
    await write(page, '4');
    await expect(coachOf(page)).toContainText('smaller digit from the larger');
    await pick(page, 1);
    await expect(coachOf(page)).toContainText('a 0 has nothing to give');
    await pick(page, 1);
    await write(page, '4', '10');
    await pick(page, 0);
    await write(page, '9', '13', '6', '5', '3');
    await expect(coachOf(page)).toContainText(/356[^]*Finished/);
  });

  test('multiplies, with a row that is not shifted', async ({ page }) => {
    await open(page, '46*23');
    await write(page, '', '8', '1', '15');
    await expect(coachOf(page)).toContainText('adding the carry before multiplying');
    await write(page, '13');
    await pick(page, 0);
    await expect(coachOf(page)).toContainText('every row in the same column');
    await pick(page, 1);
    await write(page, '2', '1', '9', '8', '5', '10');
    await expect(coachOf(page)).toContainText(/1058[^]*Finished/);
  });

  test('divides, with one guess too big and one too small', async ({ page }) => {
    await open(page, '4500/501');
    await write(page, '', '9', '4509');
    await expect(coachOf(page)).toContainText('4509 is more than 4500');
    await write(page, '7', '3507', '993');
    await expect(coachOf(page)).toContainText('501 still fits into 993');
    await expect(paperOf(page)).toContainText('993');
    await write(page, '8', '4008', '492');
    await expect(coachOf(page)).toContainText(/8 R492[^]*Finished/);
  });

  test('says whether the divisor fits', async ({ page }) => {
    await open(page, '30/23&method=div-subtract');
    await write(page, '', '', '7', '');
    await expect(coachOf(page)).toContainText('23 is more than 7');
    await page.keyboard.press('ArrowRight');
    await page.keyboard.press('Enter');
    await expect(coachOf(page)).toContainText('Finished');
  });
});

test('takes full-width digits from an input method', async ({ page }) => {
  await open(page, '478+356');
  const browser = await page.context().newCDPSession(page);
  await browser.send('Input.imeSetComposition', {
    text: '１４',
    selectionStart: 2,
    selectionEnd: 2,
  });
  await browser.send('Input.insertText', { text: '１４' });
  await expect(page.getByRole('textbox', { name: 'Your number' })).toHaveValue('14');
  await page.keyboard.press('Enter');
  await expect(coachOf(page)).toContainText('Yes!');
});

test('starts at the stage’s step and hands the new step back', async ({ page }) => {
  await page.goto('#/solve?q=478+356&step=2');
  await buttonOf(page, 'Your turn').click();
  await expect(coachOf(page)).toContainText('Tens');
  await write(page, '13');
  await buttonOf(page, 'Your turn').click();
  await expect(page.getByRole('slider', { name: 'Step' })).toHaveValue('3');
});

test('shows the first steps when only the last are blank', async ({ page }) => {
  await open(page, '478+356');
  await page.getByRole('combobox', { name: 'Help' }).selectOption('last');
  await expect(coachOf(page)).toContainText('8 + 6 = 14');
  await buttonOf(page, 'Next').click();
  await buttonOf(page, 'Next').click();
  await write(page, '3', '1', '8');
  await expect(coachOf(page)).toContainText('every step was right');
});

test('checks a whole answer', async ({ page }) => {
  await open(page, '804-267');
  await buttonOf(page, 'Check an answer').click();
  const dialog = page.getByRole('dialog');
  const check = async (answer: string) => {
    await dialog.getByRole('textbox').fill(answer);
    await page.keyboard.press('Enter');
  };
  await check('663');
  await expect(dialog).toContainText('This looks like taking the smaller digit');
  await expect(dialog.getByRole('figure')).toContainText([
    /With the slip\s+663/,
    /The right way\s+537/,
  ]);
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
  await check('517');
  await expect(dialog).toContainText('Look again at the tens place');
  await expect(dialog).not.toContainText('537');
  await check('five');
  await expect(dialog.getByRole('alert')).toContainText('five');
  await check('537');
  await expect(dialog).toContainText('That is right!');
});

test('an accepted carry travels to its column', async ({ page }) => {
  await open(page, '478+356');
  await write(page, '4');
  await page.keyboard.type('1');
  const arrivals = await page.evaluateHandle(() => {
    const seen: string[] = [];
    addEventListener('animationstart', ({ target }) => {
      if (target instanceof SVGTextElement && target.matches('.carry'))
        seen.push(`${target.textContent} ${target.style.getPropertyValue('--start')}`);
    });
    return seen;
  });
  await page.keyboard.press('Enter');
  await expect
    .poll(() => arrivals.jsonValue())
    .toContainEqual(expect.stringMatching(/^1 translate/));
});

test('places the point of a small product by choosing a number', async ({ page }) => {
  await open(page, '0.05*0.3');
  await write(page, '15');
  await buttonOf(page, '0.15').click();
  await expect(coachOf(page)).toContainText('Not quite');
  await buttonOf(page, '0.015').click();
  await expect(coachOf(page)).toContainText(/0\.015[^]*Finished/);
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

  test('a long division and its pad fit the screen', async ({ page }) => {
    await open(page, '7546/23');
    expect(await overflowOf(page)).toEqual([0, 0]);
  });

  test('the faulty working and the right one are drawn to one scale', async ({ page }) => {
    await open(page, '46*23');
    await buttonOf(page, 'Check an answer').tap();
    await page.getByRole('dialog').getByRole('textbox').fill('230');
    await page.keyboard.press('Enter');
    const [faulty, right] = await page
      .locator('figure svg')
      .evaluateAll((all: SVGSVGElement[]) => all.map((svg) => svg.getScreenCTM()!.a));
    expect(faulty).toBeCloseTo(right, 2);
  });
});

test.describe('on a tablet', () => {
  test.use({ viewport: { width: 820, height: 1180 }, hasTouch: true, isMobile: true });

  test('subtracts by touch, and the paper never moves', async ({ page }) => {
    const tap = async (...names: string[]) => {
      for (const name of names) await buttonOf(page, name).tap();
    };
    const topDigit = async () => {
      const box = (await page.locator('svg text', { hasText: '7' }).first().boundingBox())!;
      return [box.x + box.width / 2, box.y, box.height].map(Math.round);
    };
    await open(page, '742-385&style=cn');
    await tap('Next');
    const before = await topDigit();
    await expect(page.getByRole('textbox', { name: 'Your number' })).toHaveAttribute(
      'inputmode',
      'none',
    );
    await tap('3', 'Check');
    await expect(coachOf(page)).toContainText('smaller digit from the larger');
    expect(await topDigit()).toEqual(before);
    await tap('Hundreds');
    await expect(coachOf(page)).toContainText('far left');
    await tap('Tens', '9', 'Erase', '7', 'Check', 'Hundreds', 'Hint', 'Hint', 'Hint');
    await expect(coachOf(page)).toContainText('Write 5.');
    await tap('5', 'Check', '3', 'Check');
    await expect(coachOf(page)).toContainText(/357[^]*Finished/);
    expect(await topDigit()).toEqual(before);
    expect(await overflowOf(page)).toEqual([0, 0]);
  });
});
