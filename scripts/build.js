// Builds the app, the library with its types, and the command into dist.
// With --if-stale, does nothing when the sources are the same as at the last build.
import { chmodSync, existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fingerprint } from './fingerprint.js';
import './install.js';
import { BUNDLED_LIST, copiedIntoApp, writeNotices } from './notices.js';
import { readJson, ROOT, runOrExit } from './run.js';

const STAMP = join(ROOT, 'dist/.fingerprint');

async function bundle(config, mode) {
  // Imported late, since it may only just have been installed.
  const { build } = await import('vite');
  const license = { fileName: BUNDLED_LIST };
  const configFile = join(ROOT, config);
  const options = {
    license,
    emptyOutDir: false,
    rolldownOptions: { checks: { bundlerTimings: false } },
  };
  await build({ root: ROOT, configFile, mode, logLevel: 'warn', build: options });
}

/** The file travels alone, so its licence notices go inside it. */
async function buildSingleFile() {
  await bundle('vite.config.ts', 'single');
  writeNotices('dist/app', copiedIntoApp());
  const [page, notices] = ['index.html', 'licences.txt'].map((name) =>
    readFileSync(join(ROOT, 'dist/app', name), 'utf8'),
  );
  writeFileSync(
    join(ROOT, 'dist/app/longhand.html'),
    `${page}<!--\n${notices.replaceAll('-->', '- ->')}-->\n`,
  );
}

const sources = fingerprint();
const isFresh = existsSync(STAMP) && readFileSync(STAMP, 'utf8') === sources;

if (!(isFresh && process.argv.includes('--if-stale'))) {
  console.error('Building Longhand…');
  process.env.NODE_ENV = 'production';
  rmSync(join(ROOT, 'dist'), { recursive: true, force: true });

  // The single file comes first, so that the app stores it for downloading offline.
  await buildSingleFile();
  await bundle('vite.config.ts', 'production');
  writeNotices('dist/app', copiedIntoApp());

  await bundle('vite.library.config.ts', 'library');
  writeNotices('dist/library');
  runOrExit(process.execPath, ['node_modules/typescript/bin/tsc', '-p', 'tsconfig.build.json']);

  await bundle('vite.library.config.ts', 'command');
  writeNotices('dist/cli');
  chmodSync(join(ROOT, readJson('package.json').bin.longhand), 0o755);

  writeFileSync(STAMP, sources);
}
