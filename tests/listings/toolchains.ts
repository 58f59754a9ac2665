import { execFile } from 'node:child_process';
import { mkdtemp, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { wholeProgram } from '../../src/engine/listings/program.ts';

function execute([command, ...args], cwd, input = '') {
  return new Promise((resolve, reject) => {
    const child = execFile(command, args, { cwd, timeout: 120_000 }, (error, stdout, stderr) => {
      if (error && typeof error.code !== 'number') reject(error);
      else resolve({ status: error?.code ?? 0, stdout, stderr });
    });
    // A compiler may have ended before its empty input is closed.
    child.stdin.on('error', () => {}).end(input);
  });
}

const GXX = ['g++', '-std=c++14', '-Wall', '-Werror', '-ftrapv', '-D_GLIBCXX_ASSERTIONS'];

async function compile(command, folder) {
  const { status, stdout, stderr } = await execute(command, folder);
  if (status !== 0) throw new Error(`${command.join(' ')} failed:\n${stdout}${stderr}`);
}

/** Reading the standard headers is most of a compilation, so it is done once. */
async function precompileHeaders(root) {
  const { text } = wholeProgram({ method: 'add', language: 'cpp' });
  await writeFile(join(root, 'headers.h'), text.match(/^#include .*\n/gm).join(''));
  await compile([...GXX, 'headers.h'], root);
}

let headers;

const BUILDERS = {
  python: async (file) => ['python3', '-S', file],
  javascript: async (file) => [process.execPath, file],
  async cpp(file, folder, root) {
    await (headers ??= precompileHeaders(root));
    await compile([...GXX, '-include', '../headers.h', file, '-o', 'program'], folder);
    return ['./program'];
  },
  async pascal(file, folder) {
    await compile(['fpc', '-oprogram', file], folder);
    return ['./program'];
  },
};

/** Builds a program as it would be downloaded, and returns a function that runs it on an input. */
export async function build(choice, root) {
  const folder = await mkdtemp(join(root, 'program-'));
  const { fileName, text } = wholeProgram(choice);
  await writeFile(join(folder, fileName), text);
  const command = await BUILDERS[choice.language](fileName, folder, root);
  return (input) => execute(command, folder, input);
}
