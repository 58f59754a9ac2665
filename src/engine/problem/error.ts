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
  | { reason: 'decimals-need-base-ten'; base: number };

const CODES: Record<Fault['reason'], ErrorCode> = {
  'divide-by-zero': 'divide-by-zero',
  'too-many-steps': 'too-many-steps',
  'too-much-work': 'too-many-steps',
  'method-does-not-fit': 'bad-option',
  'short-operand-too-large': 'bad-option',
  'decimals-need-school-method': 'bad-option',
  'decimals-need-base-ten': 'bad-option',
};

export class ProblemError extends Error {
  override readonly name = 'ProblemError';
  readonly code: ErrorCode;
  /** @internal */
  readonly fault: Fault;
  /** Index into the text as it was typed, when one spot is to blame. */
  readonly position?: number;

  constructor(fault: Fault, position?: number) {
    super(fault.reason);
    this.code = CODES[fault.reason];
    this.fault = fault;
    this.position = position;
  }
}
