import type { DivisionOptions } from '../answer.ts';
import { limbsOf } from '../limbs/convert.ts';
import { paddedTo, shifted, zeros, type Limbs } from '../limbs/limbs.ts';
import { isFactorialMethod, type ArithmeticMethod, type MethodId } from '../methods/ids.ts';
import type { Context, Habits } from '../methods/method.ts';
import { METHODS } from '../methods/registry.ts';
import { ProblemError } from '../problem/error.ts';
import { isArithmetic, type ArithmeticProblem, type Problem } from '../problem/problem.ts';
import { tooManySteps } from '../trace/record.ts';
import type { Script, Working } from '../trace/script.ts';
import { initialState, type State } from '../trace/state.ts';
import { checkMethod, defaultMethod, usesDecimals } from './choose-method.ts';
import type { Job } from './job.ts';
import { isHopeless } from './least-steps.ts';
import { cutIntoLimbs, printLimbs } from './packing.ts';
import { productScript, quotientScript } from './products.ts';
import { sumScript } from './sums.ts';

export interface TraceSettings extends DivisionOptions {
  readonly method?: MethodId;
  readonly base?: number;
  readonly habits: Habits;
}

/** A trace that is ready to be recorded. */
export interface Plan {
  readonly method: MethodId;
  readonly context: Context;
  readonly opening: Working;
  readonly state: State;
  readonly script: Script;
}

type Start = Pick<Plan, 'opening' | 'state' | 'script'>;

const SCRIPTS = {
  add: sumScript,
  subtract: sumScript,
  multiply: productScript,
  divide: quotientScript,
};

/** Factors are multiplied as whole numbers; a sum's terms are lined up at the mark. */
function operandLimbs({ operation, operands }: ArithmeticProblem, base: number): Limbs[] {
  const longestScale = Math.max(...operands.map((operand) => operand.scale));
  return operands.map(({ digits, scale }) => {
    const limbs = limbsOf(digits, base);
    if (operation === 'multiply' || longestScale === 0) return limbs;
    const places = operation === 'divide' ? scale : longestScale;
    return paddedTo(shifted(limbs, places - scale), places + 1);
  });
}

function* inOrder(...scripts: Script[]): Script {
  for (const script of scripts) yield* script;
}

function startArithmetic(
  problem: ArithmeticProblem,
  method: ArithmeticMethod,
  context: Context,
): Start {
  const operands = operandLimbs(problem, context.base);
  const opening: Job = {
    method,
    operands,
    scales: problem.operands.map((operand) => operand.scale),
    negatives: problem.operands.map((operand) => operand.negative),
  };
  const accumulates = method === 'mul-deferred' || method === 'mul-eager';
  const state = initialState(
    operands,
    zeros(accumulates ? operands[0].length + operands[1].length : 0),
  );
  const work = SCRIPTS[problem.operation](state, context, opening);
  return { opening, state, script: inOrder(cutIntoLimbs(opening, context.base), work) };
}

function start(problem: Problem, method: MethodId, context: Context): Start {
  if (isArithmetic(problem) && !isFactorialMethod(method)) {
    return startArithmetic(problem, method, context);
  }
  if (isArithmetic(problem) || !isFactorialMethod(method))
    throw new Error('The method was not checked.');
  const state = initialState([limbsOf(String(problem.n), context.base)]);
  const script = METHODS[method](state, context, problem.n);
  return { opening: { method: 'statement', operands: [] }, state, script };
}

export function planOf(problem: Problem, settings: TraceSettings): Plan {
  const { habits, places } = settings;
  const method = settings.method ?? defaultMethod(problem, habits);
  checkMethod(method, problem, settings.decimal);
  const decimal = usesDecimals(problem, settings.decimal);
  // A count of decimal digits has no working in another base.
  const base = method === 'factorial-digits' ? 10 : (settings.base ?? problem.prefixBase ?? 10);
  if (decimal && base !== 10) throw new ProblemError({ reason: 'decimals-need-base-ten', base });
  if (isHopeless(problem, method, base)) throw tooManySteps();

  const context = { base, habits, decimal, places };
  const { opening, state, script } = start(problem, method, context);
  return { method, context, opening, state, script: inOrder(script, printLimbs(base)) };
}
