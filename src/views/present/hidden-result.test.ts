import { expect, test } from 'vitest';
import { traced } from '../../../tests/support/traces.ts';
import { en } from '../../language/en/index.ts';
import { sheetAt } from '../../paper/sheet.ts';
import { STYLES } from '../../paper/styles.ts';
import { frameAsText } from '../../paper/text.ts';
import { withResultHidden, withStepSettled } from './hidden-result.ts';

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

test('a settled step leaves its digits, but not its remark', () => {
  const sheet = sheetAt(traced('53-17'), 1, STYLES.us, en);
  const text = frameAsText(sheet, withStepSettled(sheet.frame(1)));
  expect(frameAsText(sheet, sheet.frame(1))).toContain('53 > 17');
  expect(text).not.toContain('>');
  expect(text).toMatch(/5 ?3/);
});
