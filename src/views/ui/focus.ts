// A control that removes itself names the one that takes over, so that the keyboard keeps its place.

import type { Attachment } from 'svelte/attachments';

let heir: string | undefined;

export function handFocusTo(name: string): void {
  heir = name;
}

/** Takes the focus on appearing, if it was handed to this name and nothing else has it by then. */
export function takesFocus(name: string): Attachment<HTMLElement> {
  return (element) => {
    if (heir !== name) return;
    heir = undefined;
    if (document.activeElement === document.body) element.focus();
  };
}

/** Focuses a part of the page. It is focusable only meanwhile, so that clicks in it act as usual. */
export function focusRegion(element: HTMLElement): void {
  element.tabIndex = -1;
  element.addEventListener('blur', () => element.removeAttribute('tabindex'), { once: true });
  element.focus({ preventScroll: true });
}
