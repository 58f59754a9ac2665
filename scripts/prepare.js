// Builds the package before npm packs it, or installs it from git.
import { existsSync, mkdirSync, realpathSync, unlinkSync } from 'node:fs';
import { basename, join } from 'node:path';
import { readJson, ROOT, runOrExit } from './run.js';

/**
 * For `npm install --global git+…`, npm prepares a temporary clone with an inner install that is
 * global too. That swaps the destination folder for a link to the clone, which npm then deletes,
 * leaving no command. This puts the empty folder back before npm unpacks into it.
 */
function restoreGlobalFolder() {
  const { npm_config_global_prefix: prefix, _PACOTE_NO_PREPARE_: isInnerInstall } = process.env;
  if (!prefix || isInnerInstall || !basename(ROOT).startsWith('git-clone')) return;
  const modules = process.platform === 'win32' ? 'node_modules' : 'lib/node_modules';
  const destination = join(prefix, modules, readJson('package.json').name);
  if (!existsSync(destination) || realpathSync(destination) !== realpathSync(ROOT)) return;
  unlinkSync(destination);
  mkdirSync(destination);
}

runOrExit(process.execPath, ['scripts/build.js', '--if-stale']);
restoreGlobalFolder();
