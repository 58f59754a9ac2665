import {
  addText,
  divideText,
  factorialSumText,
  factorialText,
  multiplyText,
  subtractText,
} from '../fast/whole.ts';
import { factorialDigits } from '../stirling/digits.ts';
import type { JudgeInput } from './read.ts';
import { isFactorialTask, type JudgeTask } from './tasks.ts';

export interface JudgeOptions {
  /** Whether `div` answers `q r` instead of `q`. */
  readonly remainder?: boolean;
}

/** Longer answers are not remembered, so that memory stays small whatever the file holds. */
const LONGEST_REMEMBERED = 3000;
const MOST_REMEMBERED = 100_000;

const SOLVERS: Record<JudgeTask, (a: string, b: string, options: JudgeOptions) => string> = {
  add: (a, b) => addText(a, b),
  sub: (a, b) => subtractText(a, b),
  mul: (a, b) => multiplyText(a, b),
  div: (a, b, options) => {
    const { quotient, remainder } = divideText(a, b);
    return options.remainder ? `${quotient} ${remainder}` : quotient;
  },
  factorial: (n) => factorialText(Number(n)),
  'factorial-sum': (n) => factorialSumText(Number(n)),
  'factorial-digits': (n) => String(factorialDigits(Number(n))),
};

/** The line of output for one case. */
export function answerCase(input: JudgeInput, index: number, options: JudgeOptions = {}): string {
  const [a, b] = input.caseAt(index).numbers;
  return SOLVERS[input.task](a, b, options);
}

/** The lines of output, worked out as they are asked for. */
export function* answerCases(input: JudgeInput, options: JudgeOptions = {}): Generator<string> {
  // A long file of factorials repeats the same few values of n.
  const known = isFactorialTask(input.task) ? new Map<string, string>() : undefined;
  for (let index = 0; index < input.length; index++) {
    const [a, b] = input.caseAt(index).numbers;
    const answer = known?.get(a) ?? SOLVERS[input.task](a, b, options);
    if (known && known.size < MOST_REMEMBERED && answer.length <= LONGEST_REMEMBERED) {
      known.set(a, answer);
    }
    yield answer;
  }
}
