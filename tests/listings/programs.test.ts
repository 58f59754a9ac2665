import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, test } from 'vitest';
import { answerCases } from '../../src/engine/judge/answer.ts';
import { readJudgeInput } from '../../src/engine/judge/read.ts';
import { PROGRAMMING_LANGUAGES } from '../../src/engine/listings/languages.ts';
import { METHOD_IDS } from '../../src/engine/methods/ids.ts';
import { inputFor, REFUSED, taskOf } from './inputs.ts';
import { build, buildTogether } from './toolchains.ts';

const BASES = [2, 10, 16, 10 ** 4, 10 ** 9];

const root = mkdtempSync(join(tmpdir(), 'longhand-listings-'));
afterAll(() => rmSync(root, { recursive: true }));

function judged(method, input, remainder) {
  const lines = answerCases(readJudgeInput(taskOf(method), input), { remainder });
  return { status: 0, stderr: '', stdout: `${[...lines].join('\n')}\n` };
}

function choicesIn(language) {
  return METHOD_IDS.flatMap((method) =>
    (method === 'factorial-digits' ? [10] : BASES).map((base) => {
      const habits = base === 16 ? { subtraction: 'sub-regroup', highestRowFirst: true } : {};
      return { method, language, base, habits, remainder: base !== 16 };
    }),
  );
}

describe.concurrent.for(Object.keys(PROGRAMMING_LANGUAGES))('%s', (language) => {
  const choices = choicesIn(language);
  let together;
  async function runnerOf(choice) {
    if (language !== 'cpp') return build(choice, root);
    return (await (together ??= buildTogether(choices, root)))(choice);
  }

  for (const choice of choices) {
    const { method, base, remainder } = choice;
    test(`${method} in base ${base} answers as the engine does`, async ({ expect }) => {
      const run = await runnerOf(choice);
      const input = inputFor(method, base);
      expect(await run(input)).toEqual(judged(method, input, remainder));
      for (const bad of base === 10 ? (REFUSED[method] ?? []) : []) {
        const refusal = { status: 2, stdout: '', stderr: expect.stringMatching(/^.+\n$/) };
        expect(await run(bad), bad).toEqual(refusal);
      }
    });
  }

  test('a program stands alone, and takes two numbers without a count', async ({ expect }) => {
    const run = await build({ method: 'div-long', language }, root);
    expect(await run('7546 23')).toEqual({ status: 0, stdout: '328\n', stderr: '' });
  });
});
