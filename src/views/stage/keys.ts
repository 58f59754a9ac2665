import type { Player } from './player.svelte.ts';

export type Controls = Pick<
  Player,
  'next' | 'back' | 'nextPhase' | 'previousPhase' | 'toggle' | 'seek'
>;

const TYPING =
  'input:not([type=range], [type=checkbox], [type=radio]), textarea, select, [contenteditable]';
const PRESSABLE = 'button, summary, [type=checkbox], [type=radio]';

function actionFor(
  { key, shiftKey }: KeyboardEvent,
  player: Partial<Controls>,
): (() => void) | undefined {
  if (['ArrowRight', 'ArrowDown', 'PageDown'].includes(key))
    return shiftKey ? player.nextPhase : player.next;
  if (['ArrowLeft', 'ArrowUp', 'PageUp'].includes(key))
    return shiftKey ? player.previousPhase : player.back;
  if (key === 'Home') return () => player.seek?.(0);
  if (key === 'End') return () => player.seek?.(Infinity);
  return key === ' ' ? player.toggle : undefined;
}

/** Whether the focused control has its own use for the key. A clicker's keys always get through. */
function isTaken({ key, target }: KeyboardEvent): boolean {
  if (!(target instanceof Element)) return false;
  if (target.closest('dialog')) return true;
  if (key === 'PageDown' || key === 'PageUp') return target.matches('textarea');
  if (target.matches('[type=range]') && (key === 'ArrowUp' || key === 'ArrowDown')) return true;
  return target.matches(TYPING) || (key === ' ' && target.matches(PRESSABLE));
}

export function handleKey(event: KeyboardEvent, player: Partial<Controls>): void {
  if (event.defaultPrevented || event.isComposing || event.ctrlKey || event.metaKey || event.altKey)
    return;
  const action = isTaken(event) ? undefined : actionFor(event, player);
  if (!action) return;
  event.preventDefault();
  action();
}
