// Records the README's pictures from a running app: tsx scripts/pictures/walkthrough.ts URL
// Needs ffmpeg.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromium } from '@playwright/test';
import { CHROMIUM_ARGS, findChromium } from '../../tests/support/chromium.ts';

const FRAMES_A_SECOND = 15;
const MOVING_FRAMES = 9;
const RESTING_FRAMES = 24;

const [url = 'http://127.0.0.1:8354/'] = process.argv.slice(2);
const folder = mkdtempSync(join(tmpdir(), 'longhand-frames-'));
const browser = await chromium.launch({ executablePath: findChromium(), args: CHROMIUM_ARGS });
const page = await browser.newPage({ viewport: { width: 1280, height: 720 }, locale: 'en-US' });
await page.goto(url, { waitUntil: 'networkidle' });

const script: string[] = [];
async function shoot(frames: number): Promise<void> {
  const path = join(folder, `${script.length}.png`);
  await page.screenshot({ path });
  script.push(`file '${path}'\nduration ${frames / FRAMES_A_SECOND}`);
}

// Animations are held and set by hand, so a slow machine records the same film as a fast one.
const NEXT = `(async () => {
  document.querySelector('[data-next]').click();
  await new Promise((resolve) => setTimeout(resolve));
  window.held = document.getAnimations();
  held.forEach((animation) => animation.pause());
})()`;

await shoot(RESTING_FRAMES);
while (await page.getByRole('button', { name: 'Next' }).isEnabled()) {
  await page.evaluate(NEXT);
  for (let frame = 1; frame < MOVING_FRAMES; frame++) {
    await page.evaluate(
      `held.forEach((each) => (each.currentTime = ${(1000 * frame) / FRAMES_A_SECOND}))`,
    );
    await shoot(1);
  }
  await page.evaluate('held.forEach((animation) => animation.finish())');
  await shoot(RESTING_FRAMES);
}
await shoot(RESTING_FRAMES);

await page.goto(`${url}#/solve?q=7546/23&style=ru&lang=ru&step=13`, { waitUntil: 'networkidle' });
await page.getByRole('region', { name: 'Тетрадь' }).waitFor();
await page.screenshot({ path: 'docs/pictures/division.png' });
await browser.close();

const palette = 'split[a][b];[a]palettegen=96[p];[b][p]paletteuse=dither=none';
const input = ['-f', 'concat', '-safe', '0', '-protocol_whitelist', 'file,pipe', '-i', 'pipe:'];
execFileSync(
  'ffmpeg',
  ['-v', 'error', '-y', ...input, '-vf', palette, 'docs/pictures/walkthrough.gif'],
  {
    input: script.join('\n').replaceAll("file '", "file 'file:"),
  },
);
rmSync(folder, { recursive: true });
