import { answerCases } from '../engine/judge/answer.ts';
import { readJudgeInput } from '../engine/judge/read.ts';
import { JUDGE_TASKS } from '../engine/judge/tasks.ts';
import { excerpt } from '../engine/problem/excerpt.ts';
import type { Arguments } from './arguments.ts';
import { CommandError, oneOf } from './failure.ts';
import { print, readText, type Terminal } from './terminal.ts';

/** Answers a judge's input file. Nothing is printed unless the whole file is sound. */
export async function judge({ words, flags }: Arguments, terminal: Terminal): Promise<void> {
  const [, name, path = '-', extra] = words;
  if (name === undefined) throw new CommandError((say) => say.needsTask(JUDGE_TASKS.join(', ')));
  const task = oneOf('judge', name, JUDGE_TASKS);
  if (extra !== undefined) throw new CommandError((say) => say.extraArgument(excerpt(extra)));
  if (flags.remainder && task !== 'div') {
    throw new CommandError((say) => say.misplacedFlag('--remainder', 'longhand judge div'));
  }
  const input = readJudgeInput(task, await readText(terminal, path));
  await print(terminal.stdout, answerCases(input, { remainder: flags.remainder }));
}
