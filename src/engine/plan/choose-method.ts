import { isSchoolMethod, isShortMethod, METHODS_OF, type MethodId } from '../methods/ids.ts';
import type { Habits } from '../methods/method.ts';
import { ProblemError, type Fault } from '../problem/error.ts';
import { LIMITS } from '../problem/limits.ts';
import { hasDecimals, isArithmetic, type Problem } from '../problem/problem.ts';

/** Whether the working has a decimal mark anywhere. */
export function usesDecimals(problem: Problem, decimal: boolean): boolean {
  return hasDecimals(problem) || (decimal && problem.operation === 'divide');
}

/** Why a method cannot work a problem, if it cannot. */
export function objectionTo(
  method: MethodId,
  problem: Problem,
  decimal: boolean,
): Fault | undefined {
  const fitting: readonly MethodId[] = METHODS_OF[problem.operation];
  if (!fitting.includes(method)) return { reason: 'method-does-not-fit', method, fitting };
  if (usesDecimals(problem, decimal) && !isSchoolMethod(method)) {
    return {
      reason: 'decimals-need-school-method',
      method,
      fitting: fitting.filter(isSchoolMethod),
    };
  }
  if (isShortMethod(method) && isArithmetic(problem)) {
    const limit = LIMITS.shortOperand;
    if (Number(problem.operands[1].digits) > limit) {
      return { reason: 'short-operand-too-large', method, limit };
    }
  }
  return undefined;
}

export function fittingMethods(problem: Problem, decimal: boolean): MethodId[] {
  const methods: readonly MethodId[] = METHODS_OF[problem.operation];
  return methods.filter((method) => !objectionTo(method, problem, decimal));
}

export function defaultMethod(problem: Problem, habits: Habits): MethodId {
  return problem.operation === 'subtract' ? habits.subtraction : METHODS_OF[problem.operation][0];
}

export function checkMethod(method: MethodId, problem: Problem, decimal: boolean): void {
  const objection = objectionTo(method, problem, decimal);
  if (objection) throw new ProblemError(objection);
}

/** Without a trace, all that matters is that the method is one of the operation's. */
export function checkMethodFits(method: MethodId, problem: Problem): void {
  const objection = objectionTo(method, problem, false);
  if (objection?.reason === 'method-does-not-fit') throw new ProblemError(objection);
}
