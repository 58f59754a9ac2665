import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './run.js';

const SOURCE_FOLDERS = ['src', 'static', 'scripts'];
const SOURCE_AT_ROOT = /^(package.*\.json|tsconfig.*\.json|(vite|svelte)\..*|.*\.html)$/;
const NOT_BUILT = /\.test\.ts$|__snapshots__/;

function sourceFiles() {
  const names = readdirSync(ROOT);
  const nested = SOURCE_FOLDERS.filter((folder) => names.includes(folder)).flatMap((folder) =>
    readdirSync(join(ROOT, folder), { recursive: true }).map((path) => join(folder, path)),
  );
  return [...names.filter((name) => SOURCE_AT_ROOT.test(name)), ...nested]
    .filter((path) => !NOT_BUILT.test(path) && statSync(join(ROOT, path)).isFile())
    .sort();
}

/** A hash of everything that the build reads. */
export function fingerprint() {
  const hash = createHash('sha256');
  for (const path of sourceFiles()) hash.update(path).update(readFileSync(join(ROOT, path)));
  return hash.digest('hex');
}
