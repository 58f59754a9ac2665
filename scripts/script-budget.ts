import { gzipSync } from 'node:zlib';
import type { Plugin, Rolldown } from 'vite';

export const MOST_OPENING_BYTES = 150_000;

/** What the opening screen loads on demand, in the language with the largest catalogue. */
const LOADED_ON_OPENING = [
  'views/memory/MemoryPanel.svelte',
  'views/code/CodePanel.svelte',
  'views/code/highlight.ts',
  'language/ru/index.ts',
];

/** Fails the build if the opening screen's scripts are over their budget when gzipped. */
export function scriptBudget(): Plugin {
  return {
    name: 'script-budget',
    generateBundle(_, bundle) {
      const chunks = Object.values(bundle).filter(
        (file): file is Rolldown.OutputChunk => file.type === 'chunk',
      );
      const holding = (path: string): Rolldown.OutputChunk =>
        chunks.find(({ moduleIds }) => moduleIds.some((id) => id.endsWith(path))) ??
        this.error(`No chunk holds ${path}.`);
      const loaded = new Set(['views/main.ts', ...LOADED_ON_OPENING].map(holding));
      for (const { imports } of loaded) {
        for (const chunk of chunks) if (imports.includes(chunk.fileName)) loaded.add(chunk);
      }
      const bytes = [...loaded].reduce((sum, { code }) => sum + gzipSync(code).length, 0);
      const report = `The opening screen loads ${bytes} bytes of gzipped script, of ${MOST_OPENING_BYTES} allowed.`;
      if (bytes > MOST_OPENING_BYTES) this.error(report);
      this.info(report);
    },
  };
}
