import { render, screen } from '@testing-library/svelte';
import { expect, test } from 'vitest';
import { traced } from '../../../tests/support/traces.ts';
import { STYLES } from '../../paper/styles.ts';
import AnswerBadge from './AnswerBadge.svelte';

test.each([
  ['835*49', 10, false, '?'],
  ['13*11', 2, false, '?'],
  ['835*49', 10, true, '40915'],
  ['835*49', 100, true, '40915'],
  ['13*11', 2, true, '10001111[2]=143[10]'],
  ['1-256', 16, true, '−FF[16]=−255[10]'],
  ['100!', 2, true, '933262…000000'],
])('%s in base %i, shown %s, reads %s', (text, base, shown, expected) => {
  render(AnswerBadge, { trace: traced(text, { base }), style: STYLES.us, shown });
  const region = screen.getByRole('region', { name: 'Answer' });
  region.querySelectorAll('sub').forEach((sub) => (sub.textContent = `[${sub.textContent}]`));
  expect(region.textContent.replace(/\s/g, '')).toBe(`Answer${expected}`);
});
