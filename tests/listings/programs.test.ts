import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, test } from 'vitest';
import { answerCases } from '../../src/engine/judge/answer.ts';
import { readJudgeInput } from '../../src/engine/judge/read.ts';
import { PROGRAMMING_LANGUAGES } from '../../src/engine/listings/languages.ts';
import { METHOD_IDS } from '../../src/engine/methods/ids.ts';
import { badInputsFor, inputFor, taskOf } from './inputs.ts';
import { build } from './toolchains.ts';

const BASES = [2, 10, 16, 10 ** 4, 10 ** 9];

const root = mkdtempSync(join(tmpdir(), 'longhand-listings-'));
afterAll(() => rmSync(root, { recursive: true }));

function judged(method, input, remainder) {
  const lines = answerCases(readJudgeInput(taskOf(method), input), { remainder });
  return { status: 0, stderr: '', stdout: `${[...lines].join('\n')}\n` };
}

describe.concurrent.for(Object.keys(PROGRAMMING_LANGUAGES))('%s', (language) => {
  for (const method of METHOD_IDS) {
    for (const base of method === 'factorial-digits' ? [10] : BASES) {
      test(`${method} in base ${base} answers as the engine does`, async ({ expect }) => {
        const remainder = base !== 16;
        const subtraction = base === 16 ? 'sub-regroup' : 'sub-borrow';
        const run = await build({ method, language, base, remainder, subtraction }, root);
        const input = inputFor(method, base);
        expect(await run(input)).toEqual(judged(method, input, remainder));
        if (base !== 10) return;

        if (!method.startsWith('factorial')) {
          expect(await run('7546 23')).toEqual(judged(method, '7546 23', remainder));
        }
        // Past a machine integer, or past what a double can settle, there is no answer.
        const beyond = method.endsWith('short') ? ['5 4294967296'] : [];
        if (method === 'factorial-digits') beyond.push('1 6561101970383');
        for (const bad of [...badInputsFor(method), ...beyond]) {
          const refusal = { status: 2, stdout: '', stderr: expect.stringMatching(/^.+\n$/) };
          expect(await run(bad), bad).toEqual(refusal);
        }
      });
    }
  }
});
