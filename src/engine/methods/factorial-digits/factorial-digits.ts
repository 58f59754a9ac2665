// The number of digits of n!, without computing n!. For n = 10:
//   Terms: n·log₁₀(n/e) = 5.6571 and ½·log₁₀(2πn) = 0.8991, and a correction of 0.0036.
//   Count: log₁₀ n! is their total, 6.5598; its floor plus 1 is 7.

import { limbsOf } from '../../limbs/convert.ts';
import { stirlingTerms } from '../../stirling/digits.ts';
import { announce } from '../../trace/script.ts';
import { FINISH } from '../common.ts';
import type { MethodOfN } from '../method.ts';

export const TERM_NAMES = ['main', 'root', 'correction', 'total'] as const;

export const countFactorialDigits: MethodOfN = function* (_state, { base }, n) {
  // The formula is undefined at 0 and falls short at 1, where n! is 1.
  let text = '1';
  if (n >= 2) {
    const terms = stirlingTerms(n);
    yield {
      topic: { kind: 'estimate' },
      *run() {
        for (const name of TERM_NAMES) yield { kind: 'term', name, text: terms[name] };
      },
    };
    text = String(BigInt(terms.total.split('.')[0]) + 1n);
  }
  yield announce(FINISH, { kind: 'digit-count', n, text, load: { c: limbsOf(text, base) } });
};
