/** The same in every language and base: `40915`, `328 r 2`, `101.80208(3)`, `0.14...`. */
export interface Answer {
  readonly text: string;
  /** The text without its remainder. */
  readonly value: string;
  /** Present for every whole-number division, as `0` when it is exact. */
  readonly remainder?: string;
}

/** How a division ends. */
export interface DivisionOptions {
  /** Divide on past the decimal mark. A decimal operand implies it. */
  readonly decimal: boolean;
  /** The most places after the mark. */
  readonly places: number;
}

export function answerOf(value: string, remainder?: string): Answer {
  if (remainder === undefined) return { text: value, value };
  return { text: remainder === '0' ? value : `${value} r ${remainder}`, value, remainder };
}
