import type { FactorialOperation } from './problem.ts';

export type ErrorCode =
  'syntax' | 'unsupported' | 'divide-by-zero' | 'too-large' | 'too-many-steps' | 'bad-option';

/** What went wrong, as data. The language catalogues turn it into a sentence. */
export type Fault =
  | { reason: 'divide-by-zero' }
  | { reason: 'too-many-steps'; limit: number }
  /** Few enough steps, but each handles so many limbs that the whole is over the limit. */
  | { reason: 'too-much-work' }
  | { reason: 'method-does-not-fit'; method: string; fitting: readonly string[] }
  | { reason: 'short-operand-too-large'; method: string; limit: number }
  | { reason: 'decimals-need-school-method'; method: string; fitting: readonly string[] }
  | { reason: 'decimals-need-base-ten'; base: number }
  /** `allowed` reads the same in every language: `us, uk, cn`. */
  | { reason: 'bad-option'; option: string; value: string; allowed: string }
  | { reason: 'too-many-places'; limit: number }
  | { reason: 'bad-step'; step: string; last: number }
  | TypingFault
  | FileFault;

/** `typed` has been through `excerpt`. A `suggestion` is a whole problem to try instead. */
type TypingFault =
  | { reason: 'empty' }
  | { reason: 'unexpected-character'; typed: string }
  | { reason: 'missing-number' }
  | { reason: 'missing-operator' }
  | { reason: 'unmatched-bracket' }
  | { reason: 'bad-number'; typed: string }
  | { reason: 'unreadable-answer'; typed: string }
  | { reason: 'digit-outside-base'; typed: string; base: number }
  | { reason: 'text-after-equals'; suggestion?: string }
  | { reason: 'digits-needs-factorial' }
  | { reason: 'mixed-operations' }
  | { reason: 'two-operands-only' }
  | { reason: 'unknown-operation'; typed: string }
  | { reason: 'scientific-notation' }
  | { reason: 'repeating-operand' }
  | { reason: 'factorial-needs-whole' }
  | { reason: 'unknown-series' }
  | { reason: 'operand-too-long'; limit: number }
  | { reason: 'too-many-addends'; limit: number }
  | {
      reason: 'factorial-too-large';
      operation: FactorialOperation;
      limit: number;
      suggestion?: string;
    };

/** Faults of a judge's input file. Lines count from 1. */
type FileFault =
  | { reason: 'file-empty' }
  | { reason: 'not-a-whole-number'; typed: string }
  | { reason: 'not-a-count'; typed: string }
  | { reason: 'too-few-cases'; count: string; found: number }
  | { reason: 'too-many-cases'; count: string }
  | { reason: 'unpaired-number' }
  | { reason: 'in-line'; line: number; cause: Fault };

const CODES: Record<Exclude<Fault['reason'], 'in-line'>, ErrorCode> = {
  'divide-by-zero': 'divide-by-zero',
  'too-many-steps': 'too-many-steps',
  'too-much-work': 'too-many-steps',
  'method-does-not-fit': 'bad-option',
  'short-operand-too-large': 'bad-option',
  'decimals-need-school-method': 'bad-option',
  'decimals-need-base-ten': 'bad-option',
  'bad-option': 'bad-option',
  'bad-step': 'bad-option',
  empty: 'syntax',
  'unexpected-character': 'syntax',
  'missing-number': 'syntax',
  'missing-operator': 'syntax',
  'unmatched-bracket': 'syntax',
  'bad-number': 'syntax',
  'unreadable-answer': 'syntax',
  'digit-outside-base': 'syntax',
  'text-after-equals': 'syntax',
  'digits-needs-factorial': 'syntax',
  'file-empty': 'syntax',
  'not-a-whole-number': 'syntax',
  'not-a-count': 'syntax',
  'too-few-cases': 'syntax',
  'too-many-cases': 'syntax',
  'unpaired-number': 'syntax',
  'mixed-operations': 'unsupported',
  'two-operands-only': 'unsupported',
  'unknown-operation': 'unsupported',
  'scientific-notation': 'unsupported',
  'repeating-operand': 'unsupported',
  'factorial-needs-whole': 'unsupported',
  'unknown-series': 'unsupported',
  'operand-too-long': 'too-large',
  'too-many-addends': 'too-large',
  'too-many-places': 'too-large',
  'factorial-too-large': 'too-large',
};

function codeOf(fault: Fault): ErrorCode {
  return fault.reason === 'in-line' ? codeOf(fault.cause) : CODES[fault.reason];
}

export class ProblemError extends Error {
  override readonly name = 'ProblemError';
  readonly code: ErrorCode;
  /** @internal */
  readonly fault: Fault;
  /** Index into the text as it was typed, when one spot is to blame. */
  readonly position?: number;

  constructor(fault: Fault, position?: number) {
    super(fault.reason);
    this.code = codeOf(fault);
    this.fault = fault;
    this.position = position;
  }
}
