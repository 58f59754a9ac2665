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
