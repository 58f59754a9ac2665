import { expect, test } from 'vitest';
import { Random } from '../../../practice/random.ts';
import { script } from './script.ts';

const tasks = script.sections.flatMap(({ beats }) => beats).filter(({ kind }) => kind === 'task');

test.each(tasks)('the first line of $id cannot be taken for a count', ({ input }) => {
  const [first, ...rest] = input(new Random(1, 'factorials')).trim().split('\n');
  expect(Number(first)).not.toBe(rest.length);
});
