import { expect, test } from 'vitest';
import { traced } from '../../../tests/support/traces.ts';
import { en } from '../../language/en/index.ts';
import { narrate } from '../../language/narration/narrate.ts';
import { plainText } from '../../language/spans.ts';
import { sheetAt } from '../../paper/sheet.ts';
import { STYLES } from '../../paper/styles.ts';
import { frameAsText } from '../../paper/text.ts';
import { questionOf, withResultHidden } from './hidden-result.ts';

test.each([
  ['478+356', 'us', 2, '14 = ?'],
  ['5003-1847', 'us', 1, '5003 ? 1847'],
  ['5003-1847', 'us', 2, '5 − 1 = ?;  0 + 10 = ?'],
  ['5003-1847', 'de', 3, '7 + ? = 13'],
  ['7546/23', 'us', 2, '7 ÷ 2 → ?'],
  ['7546/23', 'us', 17, '328 × 23 + ? = 7546'],
  ['7546/23', 'us', 5, undefined],
])('%s in the %s style asks step %i as %s', (text, style, step, expected) => {
  const trace = traced(text, { style });
  const question = questionOf(
    trace.eventAt(step - 1),
    narrate(trace, step, STYLES[style], en).equation,
  );
  expect(question && plainText(question)).toBe(expected);
});

test('the paper shows where the result goes, but not what it is', () => {
  const sheet = sheetAt(traced('8+6'), 2, STYLES.us, en);
  expect(frameAsText(sheet, withResultHidden(sheet.frame(2))).split('\n')).toEqual([
    '?',
    '  8',
    '+ 6',
    '---',
    '  ?',
  ]);
});
