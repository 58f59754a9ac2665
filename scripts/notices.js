import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { readJson, ROOT } from './run.js';

/** Where each Vite build lists the packages in its scripts, relative to its output folder. */
export const BUNDLED_LIST = 'bundled.json';

/** Fonts and the service worker's runtime reach the app without passing through its scripts. */
const COPIED_INTO_APP = /^node_modules\/(@fontsource[^/]*\/[^/]+|workbox-core)$/;

function noticeOf(folder) {
  const { name, version, license } = readJson(`${folder}/package.json`);
  const file = readdirSync(join(ROOT, folder)).find((entry) => /^licen[cs]e/i.test(entry));
  return {
    name,
    version,
    identifier: license,
    text: readFileSync(join(ROOT, folder, file), 'utf8'),
  };
}

export function copiedIntoApp() {
  const folders = Object.keys(readJson('package-lock.json').packages);
  return folders.filter((folder) => COPIED_INTO_APP.test(folder)).map(noticeOf);
}

/** Turns a build's list into licences.txt, which travels with that folder. */
export function writeNotices(folder, others = []) {
  const list = join(folder, BUNDLED_LIST);
  const byName = new Map([...readJson(list), ...others].map((notice) => [notice.name, notice]));
  const notices = [noticeOf('.'), ...byName.values()].map(
    ({ name, version, identifier, text = '' }) =>
      `${name} ${version} (${identifier})\n\n${text.trim()}\n`,
  );
  writeFileSync(join(ROOT, folder, 'licences.txt'), notices.join(`\n${'-'.repeat(80)}\n\n`));
  rmSync(join(ROOT, list));
}
