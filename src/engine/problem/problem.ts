/** A typed number. Its value is ±digits ÷ 10^scale. */
export interface Operand {
  /** Never set for zero. */
  readonly negative: boolean;
  /** Decimal digits without the mark and without leading zeros: 0.050 is `50`, zero is `0`. */
  readonly digits: string;
  /** How many places were typed after the decimal mark: 3 for 0.050. */
  readonly scale: number;
}

export type ArithmeticOperation = 'add' | 'subtract' | 'multiply' | 'divide';
export type FactorialOperation = 'factorial' | 'factorial-sum' | 'factorial-digits';
export type Operation = ArithmeticOperation | FactorialOperation;

export interface ArithmeticProblem {
  readonly operation: ArithmeticOperation;
  /** Exactly two, except that a sum may have more. A divisor is never zero. */
  readonly operands: readonly Operand[];
  /** The base that a `0b`, `0o` or `0x` prefix asked for. */
  readonly prefixBase?: number;
}

export interface FactorialProblem {
  readonly operation: FactorialOperation;
  readonly n: number;
  readonly prefixBase?: number;
}

export type Problem = ArithmeticProblem | FactorialProblem;

export function isArithmetic(problem: Problem): problem is ArithmeticProblem {
  return 'operands' in problem;
}

export function hasDecimals(problem: Problem): boolean {
  return isArithmetic(problem) && problem.operands.some((operand) => operand.scale > 0);
}
