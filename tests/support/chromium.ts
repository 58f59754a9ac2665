import { join } from 'node:path';
import { isProgram, onPath } from './programs.ts';

/** Keeps Chromium from calling home, which a closed network answers slowly or not at all. */
export const CHROMIUM_ARGS = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
  '--no-first-run',
];

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome'];
const MAC_APPS = ['Chromium', 'Google Chrome', 'Microsoft Edge'];
const WINDOWS_ROOTS = ['PROGRAMFILES', 'PROGRAMFILES(X86)', 'LOCALAPPDATA'];
const WINDOWS_APPS = [
  'Chromium/Application/chrome.exe',
  'Google/Chrome/Application/chrome.exe',
  'Microsoft/Edge/Application/msedge.exe',
];

function usualPlaces(): string[] {
  const roots = WINDOWS_ROOTS.flatMap((name) => process.env[name] ?? []);
  return [
    ...NAMES.flatMap(onPath),
    ...MAC_APPS.map((app) => `/Applications/${app}.app/Contents/MacOS/${app}`),
    ...WINDOWS_APPS.flatMap((app) => roots.map((root) => join(root, app))),
  ];
}

/** The browser that the CHROMIUM setting names, or else the first one in a usual place. */
export function findChromium(): string {
  const setting = process.env.CHROMIUM;
  const found = (setting ? [setting, ...onPath(setting)] : usualPlaces()).find(isProgram);
  if (found) return found;
  throw new Error(
    setting
      ? `CHROMIUM is set to "${setting}", which is not a program.`
      : 'No Chromium found. Install Chromium or Chrome, or set CHROMIUM to its full path.',
  );
}
