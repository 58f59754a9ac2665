import type { MethodId } from '../methods/ids.ts';
import { LIMITS } from '../problem/limits.ts';
import { isArithmetic, type Problem } from '../problem/problem.ts';

/** Multiplying (k − 1)! by k takes a step for each of its limbs. */
function leastFactorialSteps(n: number, base: number): number {
  let steps = 0;
  let limbs = 0;
  for (let k = 2; k <= n && steps <= LIMITS.steps; k++) {
    steps += Math.floor(limbs);
    limbs += Math.log(k) / Math.log(base);
  }
  return steps;
}

/** A cheap floor under a trace's length, which turns hopeless problems away before any work. */
export function leastSteps(problem: Problem, method: MethodId, base: number): number {
  if (!isArithmetic(problem)) {
    return method === 'factorial-digits' ? 1 : leastFactorialSteps(problem.n, base);
  }
  const lengths = problem.operands.map(({ digits, scale }) =>
    Math.max(1, scale, Math.floor((digits.length - 1) / Math.log10(base))),
  );
  const everyPair = method === 'mul-deferred' || method === 'mul-eager';
  return everyPair ? lengths[0] * lengths[1] : Math.max(...lengths);
}
