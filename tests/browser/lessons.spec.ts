import { readdirSync, readFileSync } from 'node:fs';
import { expect, test, type Page } from '@playwright/test';
import { answerCases } from '../../src/engine/judge/answer.ts';
import { readJudgeInput } from '../../src/engine/judge/read.ts';
import { en } from '../../src/language/en/index.ts';
import { answerTo } from '../../src/lessons/course/questions.ts';
import type { Script, Task, Turn } from '../../src/lessons/course/script.ts';
import { stopsOf, type Stop } from '../../src/lessons/course/stops.ts';
import { firstBlankStep } from '../../src/lessons/turn/help.ts';
import { judge, taskAt } from '../../src/lessons/turn/task.ts';
import { STYLES, type Style } from '../../src/paper/styles.ts';
import { buttonOf, overflowOf, write } from '../support/turn-page.ts';

const ROOT = new URL('../../src/lessons/course/', import.meta.url);
const FOLDERS = ['paper', 'code'].flatMap((course) =>
  readdirSync(new URL(course, ROOT))
    .filter((name) => /^\d+-[\w-]+$/.test(name))
    .map((name) => `${course}/${name}`),
);
const ALL_STYLES = Object.values(STYLES);

const onward = (page: Page) => page.locator('[data-onward]');
const beatOf = (page: Page) => page.locator('[data-beat]');
const expectBeat = (page: Page, id: string) =>
  expect(beatOf(page)).toHaveAttribute('data-beat', id);

test.use({ contextOptions: { reducedMotion: 'reduce' } });

async function writeOut(page: Page, { trace, to }: Stop, { help }: Turn, style: Style) {
  const desk = { trace: trace!, style, words: en };
  await expect(page.locator('[data-work]').first()).toBeFocused();
  for (let position = { step: to, part: 0 }; position.step < desk.trace.length;) {
    const asked = position.step + 1 >= firstBlankStep(desk.trace, help);
    const task = asked ? taskAt(desk, position) : undefined;
    if (!task) {
      position = { step: position.step + 1, part: 0 };
      if (position.step < desk.trace.length) await write(page, '');
      continue;
    }
    const { answer, choices } = task.question;
    if (typeof answer === 'string') await write(page, answer);
    else if (typeof answer === 'boolean')
      await buttonOf(page, answer ? en.turn.verdicts.fits : en.turn.verdicts.doesNotFit).click();
    else await buttonOf(page, choices!.find(({ column }) => column === answer)!.name).click();
    const verdict = judge(task, answer);
    if (!('to' in verdict)) throw new Error(verdict.say);
    position = verdict.to;
  }
}

async function submit(page: Page, beat: Task) {
  const downloading = page.waitForEvent('download');
  await page.locator('[data-download]').click();
  const input = readFileSync(await (await downloading).path(), 'utf8');
  const output = [...answerCases(readJudgeInput(beat.task, input), beat)].join('\n');
  await page.getByRole('textbox', { name: en.answer.yourOutput }).fill(output);
}

async function answer(page: Page, stop: Stop, { values }: Script, style: Style) {
  const { beat, trace } = stop;
  if (beat.kind === 'ask') {
    const { text } = answerTo({ beat, trace, values });
    await page
      .getByLabel(en.course.yourAnswer)
      .fill(text.replace(/\.(?=\d|\()/, style.decimalMark));
    await page.keyboard.press('Enter');
  } else if (beat.kind === 'choose') {
    for (const option of beat.options.filter((each) => each !== beat.right)) {
      await page.locator(`[data-option="${option}"]`).click();
      await expect(page.locator('[data-feedback=wrong]')).toBeVisible();
    }
    await page.locator(`[data-option="${beat.right}"]`).click();
  } else if (beat.kind === 'turn') await writeOut(page, stop, beat, style);
  else if (beat.kind === 'task') await submit(page, beat);
  await expect(onward(page)).toHaveClass(/primary/);
}

async function leave(page: Page, { beat, from, to }: Stop) {
  const here = page.locator(`[data-beat="${beat.id}"]`);
  for (let presses = 0; presses <= to - from + 1 && (await here.count()) > 0; presses++) {
    await onward(page).press('PageDown');
  }
  await expect(here).toHaveCount(0);
}

for (const [index, folder] of FOLDERS.entries()) {
  const id = folder.replace(/^\w+\/\d+-/, '');
  const style = ALL_STYLES[index % ALL_STYLES.length];

  test(`${id} can be completed unaided, in the ${style.id} style`, async ({ page }) => {
    const errors: Error[] = [];
    page.on('pageerror', (error) => errors.push(error));
    const { script } = await import(new URL(`${folder}/script.ts`, ROOT).href);
    const stops = stopsOf(script, { style, codeLanguage: 'python' });
    await page.goto(`./#/lessons/${id}?style=${style.id}`);
    for (const stop of stops) {
      await expectBeat(page, stop.beat.id);
      await answer(page, stop, script, style);
      await expect(page.getByText(en.stage.loadFailed)).toHaveCount(0);
      await leave(page, stop);
    }
    const asked = stops.filter(({ beat }) => beat.kind !== 'tell').length;
    await expect(page.getByRole('heading', { name: en.course.lessonFinished })).toBeVisible();
    await expect(page.getByText(en.course.score(asked, asked))).toBeVisible();
    await page.getByRole('link', { name: en.course.allLessons }).first().click();
    await expect(page.locator('li', { hasText: `✓ ${en.course.finished}` })).toHaveCount(1);
    expect(errors).toEqual([]);
  });
}

test('a lesson resumes in a new tab, and steps back', async ({ page, context }) => {
  await page.goto('./#/lessons/carrying');
  await expectBeat(page, 'stickers');
  for (let presses = 0; presses < 3; presses++) await page.keyboard.press('ArrowRight');
  await expectBeat(page, 'swap');
  await page.close();

  const later = await context.newPage();
  await later.goto('./#/lessons');
  await expect(later.getByRole('img', { name: '1 of 6 parts done' })).toBeVisible();
  await later.getByRole('link', { name: 'Continue: Carrying' }).click();
  await expectBeat(later, 'swap');
  await expect(later.getByRole('img', { name: 'Tens 8, Ones 5' })).toBeVisible();
  await later.keyboard.press('PageUp');
  await expect(later.getByRole('img', { name: 'Tens 7, Ones 15' })).toBeVisible();
});

test('a wrong answer is explained, and stays in its box in another language', async ({ page }) => {
  await page.goto('./#/lessons/carrying/check');
  const box = beatOf(page).getByRole('textbox');
  await box.fill('84');
  await box.press('Enter');
  await expect(page.getByText(en.mistakes.explanations['carry-dropped'])).toBeVisible();
  await page.getByLabel(en.stage.language).selectOption('ru');
  await expect(page.getByRole('heading', { name: 'Проверь себя' })).toBeVisible();
  await expect(box).toHaveValue('84');
});

test('a clicker alone reaches the end', async ({ page }) => {
  await page.goto('./#/lessons/carrying');
  await expectBeat(page, 'stickers');
  await expect(async () => {
    await page.keyboard.press('PageDown');
    expect(await page.locator('[data-closing]').count()).toBe(1);
  }).toPass({ intervals: [30] });
  await page
    .getByRole('link', { name: /^Practice: / })
    .first()
    .click();
  await expect(page).toHaveURL(/practice\?.*skill=add-one-carry/);
});

test('on a phone the words and the paper are in view together', async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await page.goto('./#/lessons/borrowing/more-ones');
  await expect(page.getByRole('region', { name: 'Paper' })).toBeInViewport({ ratio: 1 });
  await expect(page.getByText('On paper, cross out')).toBeInViewport({ ratio: 1 });
  expect(await overflowOf(page)).toEqual([0, 0]);
});

test('a damaged link opens what it can, and says what it dropped', async ({ page }) => {
  await page.goto('./#/lessons/carrying/nowhere');
  await expect(page.getByRole('alert')).toContainText('nowhere');
  await expectBeat(page, 'stickers');
  await page.goto('./#/lessons/constructor');
  await expect(page.getByRole('alert')).toContainText('constructor');
  await expect(page.getByRole('heading', { name: 'On paper' })).toBeVisible();
});

test('on a phone each panel of a code lesson has a button, and the whole stage', async ({
  page,
}) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await page.goto('./#/lessons/array-addition');
  for (const name of ['Memory', 'Code', 'Paper']) {
    await buttonOf(page, name).click();
    const panel = page.getByRole('region', { name, exact: true });
    await expect(panel).toBeInViewport({ ratio: 1 });
    expect((await panel.boundingBox())!.height).toBeGreaterThan(200);
  }
  expect(await overflowOf(page)).toEqual([0, 0]);
});

test('on a phone the rectangle’s numbers can be read', async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await page.goto('./#/lessons/long-multiplication/add-the-rows?at=pieces');
  const size = await page
    .locator('text.value', { hasText: '600' })
    .evaluate(
      (text: SVGTextElement) =>
        parseFloat(getComputedStyle(text).fontSize) * text.getScreenCTM()!.a,
    );
  expect(size).toBeGreaterThan(13);
});

test('the course page exports, erases and imports progress', async ({ page }) => {
  await page.goto('./#/lessons/carrying');
  await onward(page).click();
  await page.getByRole('link', { name: en.course.allLessons }).click();
  await buttonOf(page, en.practice.progress).click();
  const downloading = page.waitForEvent('download');
  await buttonOf(page, en.practice.export).click();
  const file = await (await downloading).path();
  await buttonOf(page, en.practice.reset).click();
  await buttonOf(page, en.practice.erase).click();
  await expect(page.getByText('Continue: Carrying')).toHaveCount(0);
  await page.locator('input[type=file]').setInputFiles(file);
  await expect(page.getByText('Continue: Carrying')).toBeVisible();
});

test('the course page says so when nothing can be saved', async ({ page }) => {
  await page.addInitScript(() =>
    Object.defineProperty(window, 'localStorage', {
      get() {
        throw new DOMException('denied', 'SecurityError');
      },
    }),
  );
  await page.goto('./#/lessons');
  await expect(page.getByRole('alert')).toHaveText(en.practice.storage.blocked);
  await expect(page.getByText(en.course.kept)).toHaveCount(0);
});

test('the link to the next lesson outlasts a change of language', async ({ page }) => {
  await page.goto('./#/lessons/carrying/end');
  const link = await page.getByRole('link', { name: /Borrowing/ }).elementHandle();
  await page.getByLabel(en.stage.language).selectOption('zh');
  await expect.poll(() => link!.textContent()).toContain('退位减法');
  expect(await link!.evaluate((element) => element.isConnected)).toBe(true);
});

test.describe('in motion', () => {
  test.use({ contextOptions: { reducedMotion: 'no-preference' } });

  test('a ten is not on the mat while its ones are on their way', async ({ page }) => {
    const worthMidway = () =>
      page.locator('.counter:not(.ring)').evaluateAll((counters) => {
        const running = document.getAnimations();
        for (const animation of running) animation.currentTime = 500;
        const seen = counters.filter((each) => getComputedStyle(each).opacity !== '0');
        for (const animation of running) animation.finish();
        return seen.reduce((sum, each) => sum + Number(each.textContent), 0);
      });
    for (const [link, keys, worth] of [
      ['carrying/ten-ones?at=swap', ['PageUp', 'PageDown'], 85],
      ['borrowing/more-ones?at=borrow', ['PageUp', 'PageDown'], 53],
    ] as const) {
      await page.goto(`./#/lessons/${link}`);
      await expectBeat(page, link.split('=')[1]);
      await expect(page.locator('.counter').first()).toBeVisible();
      for (const key of keys) {
        await page.keyboard.press(key);
        expect(await worthMidway()).toBe(worth);
      }
    }
  });
});

test('on a phone a long division is shown whole', async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  for (const link of ['four-moves?at=tens', 'a-zero?at=none', 'why?at=keep']) {
    await page.goto(`./#/lessons/long-division/${link}`);
    await expectBeat(page, link.split('=')[1]);
    const digits = await page.getByRole('region', { name: 'Paper' }).locator('text').all();
    expect(digits.length).toBeGreaterThan(5);
    for (const digit of digits) await expect(digit).toBeInViewport({ ratio: 0.7 });
    await expect(page.locator('.draggable')).toHaveCount(0);
  }
});
