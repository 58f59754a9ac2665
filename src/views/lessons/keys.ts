import type { Run } from './run.svelte.ts';

/** A clicker's keys get through from an answer box. Up and Down are left to scroll the prose. */
export function handleKey(event: KeyboardEvent, run: Run): void {
  const { key, target } = event;
  if (event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey) return;
  const within = (selector: string): boolean =>
    target instanceof Element && target.closest(selector) !== null;
  if (within('dialog, textarea')) return;

  const writing = run.open && run.stop?.beat.kind === 'turn';
  // The pencil has the first use of these keys, and its listener runs after this one.
  if (writing && key === 'PageDown') {
    return void setTimeout(() => event.defaultPrevented || run.next());
  }
  const arrows = !writing && !within('input, select, pre');
  if (key === 'PageDown' || (arrows && key === 'ArrowRight')) run.next();
  else if (key === 'PageUp' || (arrows && key === 'ArrowLeft')) run.back();
  else return;
  event.preventDefault();
}
