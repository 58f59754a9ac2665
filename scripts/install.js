// Installs the development dependencies if any is missing or out of date. Needs only Node.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { npmCommand, readJson, ROOT, runOrExit } from './run.js';

const manifest = readJson('package.json');
const locked = readJson('package-lock.json').packages;

function isInstalled(name) {
  const folder = `node_modules/${name}`;
  const file = `${folder}/package.json`;
  return existsSync(join(ROOT, file)) && readJson(file).version === locked[folder]?.version;
}

const oldest = manifest.engines.node.replace('>=', '');
if (process.versions.node.localeCompare(oldest, 'en', { numeric: true }) < 0) {
  console.error(`Longhand needs Node ${oldest} or later, and this is ${process.versions.node}.`);
  process.exit(1);
}

if (!Object.keys({ ...manifest.dependencies, ...manifest.devDependencies }).every(isInstalled)) {
  console.error('Installing dependencies…');
  // No dependency needs its install script, and our own would start a build.
  const flags = ['--include=dev', '--ignore-scripts', '--no-save', '--no-audit', '--no-fund'];
  // Installing Longhand itself with --global must not send its build tools there too.
  runOrExit(...npmCommand(['install', ...flags, '--global=false', '--prefix', ROOT]));
}
