import { isPacked, limbWidth } from '../limbs/convert.ts';
import type { MethodId } from '../methods/ids.ts';
import { LIMITS } from '../problem/limits.ts';
import { isArithmetic, type Operand, type Problem } from '../problem/problem.ts';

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

/** Enough of a number to show that a product with it is hopeless. */
const DIGITS_SAMPLED = 20_000;

/** A floor under how many limbs are not zero, where limbs are runs of decimal digits. */
function leastNonZeroLimbs({ digits }: Operand, base: number): number {
  if (base !== 10 && !isPacked(base)) return 0;
  return Math.floor(digits.slice(0, DIGITS_SAMPLED).replaceAll('0', '').length / limbWidth(base));
}

function limbCount({ digits, scale }: Operand, base: number): number {
  return Math.max(1, scale, Math.floor((digits.length - 1) / Math.log10(base)));
}

/** A cheap floor under a trace's length, for the methods whose length grows fastest. */
export function leastSteps(problem: Problem, method: MethodId, base: number): number {
  if (!isArithmetic(problem)) {
    return method === 'factorial-digits' ? 1 : leastFactorialSteps(problem.n, base);
  }
  const [a, b] = problem.operands;
  if (method === 'mul-rows') return leastNonZeroLimbs(a, base) * leastNonZeroLimbs(b, base);
  const everyPair = method === 'mul-deferred' || method === 'mul-eager';
  return everyPair ? limbCount(a, base) * limbCount(b, base) : 1;
}

/** Turns a problem away before any work. No operand may have more limbs than a trace has steps. */
export function isHopeless(problem: Problem, method: MethodId, base: number): boolean {
  const lengths = isArithmetic(problem)
    ? problem.operands.map((each) => limbCount(each, base))
    : [];
  return Math.max(leastSteps(problem, method, base), ...lengths) > LIMITS.steps;
}
