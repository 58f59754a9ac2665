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

const INCLUDES = /^#include .*$/gm;
const GXX = ['g++', '-std=c++14', '-Wall', '-Werror', '-ftrapv', '-D_GLIBCXX_ASSERTIONS'];

async function compile(command, folder) {
  const { status, stdout, stderr } = await execute(command, folder);
  if (status !== 0) throw new Error(`${command.join(' ')} failed:\n${stdout}${stderr}`);
}

/** `python3` may be a version manager's script, which is slow to start. */
async function findPython() {
  const { stdout } = await execute(['python3', '-c', 'import sys; print(sys.executable)']);
  return stdout.trim();
}

let python;

const BUILDERS = {
  python: async (file) => [await (python ??= findPython()), '-S', file],
  javascript: async (file) => [process.execPath, file],
  async cpp(file, folder) {
    await compile([...GXX, file, '-o', 'program'], folder);
    return ['./program'];
  },
  async pascal(file, folder) {
    await compile(['fpc', '-oprogram', file], folder);
    return ['./program'];
  },
};

async function buildText(language, { fileName, text }, root) {
  const folder = await mkdtemp(join(root, 'program-'));
  await writeFile(join(folder, fileName), text);
  const command = await BUILDERS[language](fileName, folder);
  return (input, ...args) => execute([...command, ...args], folder, input);
}

/** Builds a program as it would be downloaded, and returns a function that runs it on an input. */
export function build(choice, root) {
  return buildText(choice.language, wholeProgram(choice), root);
}

/**
 * The standard library is nearly all of the time that C++ takes to compile. So many programs are
 * compiled as one, each in a namespace, and an argument says which of them is to run.
 */
export async function buildTogether(choices, root) {
  const texts = choices.map((choice) => wholeProgram(choice).text);
  const bodies = texts.map((text) => text.replace(INCLUDES, '').replace('int main', 'void main'));
  const text = [
    ...new Set(texts.flatMap((each) => each.match(INCLUDES))),
    ...bodies.map((body, index) => `namespace p${index} {\n${body}}`),
    `void (*programs[])() = {${bodies.map((_, index) => `p${index}::main`)}};`,
    'int main(int, char** args) { programs[atoi(args[1])](); }',
  ].join('\n');
  const run = await buildText('cpp', { fileName: 'all.cpp', text }, root);
  return (choice) => (input) => run(input, String(choices.indexOf(choice)));
}
