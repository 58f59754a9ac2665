import { expect, test } from 'vitest';
import { awkwardProblems, traced } from '../../../tests/support/traces.ts';
import { STYLES } from '../../paper/styles.ts';
import { parseProblem } from '../problem/parse.ts';
import { leastSteps } from './least-steps.ts';

test('the floor is never above the true length', () => {
  for (const [text, options] of [...awkwardProblems(), ['60!', {}]]) {
    const { problem, method, base, length } = traced(text, { ...options, style: 'cn' });
    expect(leastSteps(problem, method, base), text).toBeLessThanOrEqual(length);
  }
});

test('a long product by rows is known to be hopeless before any work', () => {
  const { problem } = parseProblem(`${'7'.repeat(2000)} * ${'3'.repeat(2000)}`, STYLES.us);
  expect(leastSteps(problem, 'mul-rows', 10)).toBe(4_000_000);
});
