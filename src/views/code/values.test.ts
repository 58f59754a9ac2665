import { expect, test } from 'vitest';
import { CODE_TRACES, traceOf } from '../../../tests/support/code-traces.ts';
import { listingOf } from '../../engine/listings/listing.ts';
import { positionAt } from '../../engine/listings/position.ts';
import { plainText } from '../../language/spans.ts';
import { CODE_LANGUAGES } from '../shell/stored-settings.ts';
import { valuesAt } from './values.ts';

test.for(CODE_LANGUAGES)('in %s every lit step but a minus has values beside it', (language) => {
  for (const trace of CODE_TRACES) {
    const { method, base, habits } = trace;
    const listing = listingOf({ method, base, language, habits });
    for (let step = 1; step <= trace.length; step++) {
      const { piece, anchor } = positionAt(trace, step);
      if (!anchor || anchor === 'negate') continue;
      const values = valuesAt(trace, step);
      const lit = listing.get(piece).lines.filter((line) => line.anchor === anchor);
      const shown = lit.map((line) => values[line.tag] ?? '').join('');
      expect(shown, `${method} ${anchor}`).toMatch(/^(?!.*(undefined|NaN)).+/);
    }
  }
});

test.for([
  ['835*49', { method: 'mul-deferred' }, 5, 'product.cell', '72 + 3 × 4'],
  ['835*49', { method: 'mul-deferred' }, 7, 'carry.next', '47 + 4'],
  ['835*49', { method: 'mul-deferred' }, 7, 'carry.keep', '45 mod 10 = 5'],
  ['5+995', {}, 3, 'column', '0 + 9 + 1'],
  ['5003-1847', { method: 'sub-borrow' }, 4, 'borrow', '−1 < 4'],
  ['5003-1847', { method: 'sub-borrow' }, 5, 'difference', '9 − 4 = 5'],
  ['7546/23', { method: 'div-subtract' }, 5, 'trial-fails', '646 < 2300'],
  ['4500/501', {}, 3, 'check', '4500 < 4509'],
  ['5-(-6)', {}, 1, 'sign', '(+) = (+)'],
])('%s %o at step %i has %s', ([problem, options, step, tag, expected]) => {
  expect(plainText(valuesAt(traceOf(problem, options), step)[tag])).toBe(expected);
});
