// Installs the package as its users do, far from the checkout, and runs what they would run.
import assert from 'node:assert/strict';
import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { copyFileSync, cpSync, existsSync, mkdirSync, mkdtempSync } from 'node:fs';
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, before, describe, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { npmCommand, readJson, ROOT } from '../../scripts/run.js';

const scratch = mkdtempSync(join(tmpdir(), 'longhand-package-'));
after(() => rmSync(scratch, { recursive: true, force: true }));

const run = (cwd, command, args) =>
  execFileSync(command, args, { cwd, encoding: 'utf8', stdio: 'pipe' });
const npm = (cwd, ...args) => run(cwd, ...npmCommand(args));

function tarball() {
  const [{ filename }] = JSON.parse(npm(ROOT, 'pack', '--json', '--pack-destination', scratch));
  return join(scratch, filename);
}

/** A repository of the files as they stand, so that changes not yet committed are tested too. */
function gitUrl() {
  const repository = mkdtempSync(join(scratch, 'repository-'));
  const listed = run(ROOT, 'git', ['ls-files', '-z', '--cached', '--others', '--exclude-standard']);
  for (const path of listed.split('\0')) {
    if (path && existsSync(join(ROOT, path))) cpSync(join(ROOT, path), join(repository, path));
  }
  const settings = ['user.name=Test', 'user.email=test@example.com', 'commit.gpgsign=false'];
  const git = (...args) => run(repository, 'git', [...settings.flatMap((s) => ['-c', s]), ...args]);
  git('init');
  git('add', '.');
  git('commit', '-m', 'Test');
  return `git+${pathToFileURL(repository)}`;
}

for (const source of [tarball, gitUrl]) {
  describe(`installed from a ${source.name}`, () => {
    const project = join(scratch, source.name);
    const installed = join(project, 'node_modules/longhand');
    const bin = join(installed, readJson('package.json').bin.longhand);
    const longhand = (args, input) =>
      spawnSync(process.execPath, [bin, ...args], { cwd: project, encoding: 'utf8', input });

    before(() => {
      mkdirSync(project);
      writeFileSync(join(project, 'package.json'), '{ "private": true, "type": "module" }');
      npm(project, 'install', '--no-audit', '--no-fund', source());
    });

    test('it brings no other package, and the notices of what it bundles', () => {
      const packages = readdirSync(join(project, 'node_modules'));
      assert.deepEqual(
        packages.filter((name) => !name.startsWith('.')),
        ['longhand'],
      );
      const notices = (folder) =>
        readFileSync(join(installed, 'dist', folder, 'licences.txt'), 'utf8');
      assert.match(notices('app'), /^svelte /m);
      assert.match(notices('app'), /SIL OPEN FONT LICENSE/i);
      assert.match(notices('cli'), /^sirv /m);
    });

    test('the command answers, shows its working and refuses bad input', () => {
      assert.equal(npm(project, 'exec', '--no', '--', 'longhand', '835*49'), '40915\n');
      assert.match(longhand(['7546/23', '--show', 'paper']).stdout, /3 *2 *8/);
      assert.equal(longhand(['judge', 'mul'], '1\n835 49\n').stdout, '40915\n');
      const { status, stdout, stderr } = longhand(['5/0']);
      assert.deepEqual({ status, stdout }, { status: 2, stdout: '' });
      assert.match(stderr, /^longhand: .*zero.*\n$/);
    });

    test('the command stops quietly at a closed pipe', async () => {
      const child = spawn(process.execPath, [bin, '300!', '--show', 'steps']);
      let complaints = '';
      child.stderr.on('data', (data) => (complaints += data));
      child.stdout.once('data', () => child.stdout.destroy());
      const [status] = await once(child, 'close');
      assert.deepEqual({ status, complaints }, { status: 0, complaints: '' });
    });

    test('the command serves the app', { timeout: 60_000 }, async (context) => {
      const child = spawn(process.execPath, [bin, '--port', '0', '--no-open'], { cwd: project });
      context.after(() => child.kill());
      const [greeting] = await once(child.stdout, 'data');
      const url = new URL(/http:\/\/127\.0\.0\.1:\d+\//.exec(greeting)[0]);
      const page = await (await fetch(url)).text();
      const script = await fetch(new URL(/<script[^>]* src="([^"]+)"/.exec(page)[1], url));
      assert.match(script.headers.get('content-type'), /javascript/);
      assert.equal((await fetch(url, { headers: { range: 'bytes=9-2' } })).status, 200);
      assert.equal((await fetch(new URL('missing.js', url))).status, 404);
      assert.match(longhand(['--port', url.port, '--no-open']).stderr, /is in use/);
    });

    test('a TypeScript program type-checks against the library, and runs', () => {
      copyFileSync(join(ROOT, 'tests/package/consumer.ts'), join(project, 'consumer.ts'));
      const tsc = join(ROOT, 'node_modules/typescript/bin/tsc');
      const flags = ['--strict', '--module', 'nodenext', '--target', 'es2022'];
      run(project, process.execPath, [tsc, ...flags, 'consumer.ts']);
      const { paper, ...rest } = JSON.parse(run(project, process.execPath, ['consumer.js']));
      assert.deepEqual(rest, { quotient: '328', products: 6, code: 'divide-by-zero' });
      assert.match(paper, /4 *0 *9 *1 *5/);
    });
  });
}

test('installed globally from a git URL, the command answers', () => {
  const prefix = join(scratch, 'global');
  npm(scratch, 'install', '--global', '--prefix', prefix, '--no-audit', '--no-fund', gitUrl());
  assert.equal(run(scratch, join(prefix, 'bin/longhand'), ['835*49']), '40915\n');
});
