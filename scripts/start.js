// Installs and builds whatever is lacking, then runs the command with the same arguments.
import { readJson, runOrExit } from './run.js';

runOrExit(process.execPath, ['scripts/build.js', '--if-stale']);
await import(`../${readJson('package.json').bin.longhand}`);
