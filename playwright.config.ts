import { defineConfig } from '@playwright/test';
import { CHROMIUM_ARGS, findChromium } from './tests/support/chromium.ts';

/** Set LONGHAND_URL to test a server that is already running. Nothing is built then. */
const runningServer = process.env.LONGHAND_URL;
const port = process.env.LONGHAND_PORT ?? '4317';
const baseURL = runningServer || `http://127.0.0.1:${port}/`;

export default defineConfig({
  testDir: 'tests/browser',
  testMatch: '**/*.spec.ts',
  outputDir: process.env.PLAYWRIGHT_OUTPUT_DIR || 'test-results',
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  timeout: 120_000,
  expect: { timeout: 15_000 },
  use: {
    baseURL,
    locale: 'en-US',
    viewport: { width: 1280, height: 720 },
    // Only the offline tests need the whole app stored for each new browser context.
    serviceWorkers: 'block',
    screenshot: 'only-on-failure',
    launchOptions: { executablePath: findChromium(), args: CHROMIUM_ARGS },
  },
  webServer: runningServer
    ? undefined
    : { command: `node scripts/start.js --no-open --port ${port}`, url: baseURL, timeout: 600_000 },
});
