import { locale } from '../../src/views/shell/locale.svelte.ts';

// What the views need of a browser and jsdom lacks.

globalThis.ResizeObserver ??= class {
  observe() {}
  unobserve() {}
  disconnect() {}
};

window.matchMedia ??= (media) => Object.assign(new EventTarget(), { media, matches: false });

// The app loads a language before it shows anything.
await locale.load();
