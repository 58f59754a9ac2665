import type { Attempt } from './attempt.svelte.ts';

const FIELDS = 'input, textarea, select, [contenteditable], dialog';

/** Puts the focus where the next reply goes, unless the user is busy somewhere else. */
export function focusWork(root: HTMLElement, newQuestion: boolean): void {
  const focused = document.activeElement;
  if (!newQuestion && focused?.matches('[data-stop]')) return;
  if (focused && !root.contains(focused) && focused.closest(FIELDS)) return;
  root.querySelector<HTMLElement>('[data-work]')?.focus({ preventScroll: true });
}

/** The blank and the choices, or the two answers to a yes or no, stand in a row from the right. */
function moveFocus(root: HTMLElement, by: number): boolean {
  const stops = [...root.querySelectorAll<HTMLElement>('[data-stop]')];
  const index = stops.findIndex((stop) => stop === document.activeElement);
  stops.at(Math.max(0, Math.min(stops.length - 1, index + by)))?.focus({ preventScroll: true });
  return stops.length > 1;
}

function act(event: KeyboardEvent, root: HTMLElement, attempt: Attempt): boolean {
  const { key, target } = event;
  if (event.ctrlKey || event.metaKey) {
    if (key.toLowerCase() !== 'z' || event.shiftKey) return false;
    attempt.undo();
    return true;
  }

  const pressable = target instanceof Element && target.matches('button, a, summary');
  // A key that is held down must not answer the next question too.
  if (key === 'Enter' && event.repeat) return true;
  if (key === '?') attempt.hint();
  else if (key === 'PageUp') attempt.undo();
  else if (key === 'Enter' && !pressable) attempt.enter();
  else if (!attempt.task && (key === 'PageDown' || key === 'ArrowRight')) attempt.enter();
  else if (key === 'ArrowLeft' || key === 'ArrowRight')
    return moveFocus(root, key === 'ArrowLeft' ? 1 : -1);
  else return false;
  return true;
}

export function handleKey(event: KeyboardEvent, root: HTMLElement, attempt: Attempt): void {
  const { target } = event;
  if (event.defaultPrevented || event.isComposing || event.altKey) return;
  const ours = target === document.body || (target instanceof Node && root.contains(target));
  if (ours && act(event, root, attempt)) return event.preventDefault();
  // A digit goes on to the blank, once that has the focus.
  const free =
    target instanceof Element && !target.closest(FIELDS) && !event.ctrlKey && !event.metaKey;
  if (free && /^(\w|Backspace)$/.test(event.key))
    root.querySelector<HTMLElement>('input[data-work]')?.focus({ preventScroll: true });
}
