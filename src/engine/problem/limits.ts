export const LIMITS = {
  steps: 3_000_000,
  operandDigits: 10_000_000,
  addends: 100,
  places: 1_000_000,
  factorial: 1_000_000,
  factorialSum: 100_000,
  factorialDigits: 1e15,
  /** The largest multiplier or divisor of the short methods: one 32-bit machine integer. */
  shortOperand: 2 ** 32 - 1,
} as const;

export const DEFAULT_PLACES = 100;
