import type { Snippet } from 'svelte';

/** The buttons that the current page puts in the header. */
export const pageActions: { buttons?: Snippet } = $state({});
