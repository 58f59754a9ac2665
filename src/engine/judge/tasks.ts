import type { FactorialOperation } from '../problem/problem.ts';

export const JUDGE_TASKS = [
  'add',
  'sub',
  'mul',
  'div',
  'factorial',
  'factorial-sum',
  'factorial-digits',
] as const;

export type JudgeTask = (typeof JUDGE_TASKS)[number];

export function isFactorialTask(task: JudgeTask): task is FactorialOperation {
  return task.startsWith('factorial');
}
