import { render, screen } from '@testing-library/svelte';
import userEvent from '@testing-library/user-event';
import { expect, test } from 'vitest';
import SolvePage from './SolvePage.svelte';

function open(hash: string) {
  history.replaceState(null, '', hash);
  dispatchEvent(new HashChangeEvent('hashchange'));
  render(SolvePage);
  return userEvent.setup();
}

const button = (name) => screen.getByRole('button', { name });
const status = () => screen.findByRole('status');
const box = () => screen.getByRole('textbox', { name: 'Problem' });

test('opens on 835 × 49, and Next and Back move one step', async () => {
  const user = open('#/');
  expect(box().value).toBe('835 × 49');
  await user.click(await screen.findByRole('button', { name: 'Next' }));
  await user.click(button('Next'));
  expect((await status()).textContent).toContain('3 tens times 9 ones is 27 tens');
  await user.click(button('Back'));
  expect(location.hash).toBe('#/solve?q=835*49&method=mul-deferred&style=us&step=1');
});

test('the answer is held back until the last step', async () => {
  const user = open('#/solve?q=478+356&step=4');
  const answer = await screen.findByRole('region', { name: 'Answer' });
  expect(answer.textContent).not.toContain('834');
  await user.keyboard('{PageDown}');
  expect(answer.textContent).toContain('834');
});

test('an error names its cause, keeps what was typed, and leaves the stage alone', async () => {
  const user = open('#/solve?q=478+356&step=1');
  await user.clear(box());
  await user.type(box(), '12a + 5{Enter}');
  expect(screen.getByRole('alert').textContent).toContain('“a”');
  expect([box().value, box().selectionStart]).toEqual(['12a + 5', 2]);
  expect((await status()).textContent).toContain('8 + 6 = 14');
});

test('a number with two readings says how it was read, and offers the other', async () => {
  const user = open('#/');
  await user.clear(box());
  await user.type(box(), '1,234 + 1{Enter}');
  expect(screen.getByText(/was read as the whole number 1234/)).toBeTruthy();
  await user.click(button('Use 1.234 instead'));
  expect((await status()).textContent).toContain('1.234 + 1 = ?');
});

test('a number pasted over two lines is one number', async () => {
  const user = open('#/');
  await user.clear(box());
  await user.paste('12345678901234567890\n123 + 1');
  await user.keyboard('{Enter}{End}');
  expect(screen.getByRole('region', { name: 'Answer' }).textContent).toContain('890124');
});

test('a damaged link opens what it can and says what it dropped', async () => {
  open('#/solve?q=5003-1847&method=mul-rows&base=1&step=2');
  expect(screen.getByRole('alert').textContent).toContain('base=1, method=mul-rows');
  expect((await status()).textContent).toContain('Regroup 1 thousand as 10 hundreds');
});

test('switching style keeps the problem and the column', async () => {
  const user = open('#/solve?q=50.03-18.47&style=us&step=7');
  await user.selectOptions(await screen.findByRole('combobox', { name: 'Style' }), 'fr');
  expect(box().value).toBe('50,03 − 18,47');
  expect((await status()).textContent).toContain('10 − (4 + 1) = 5');
});
