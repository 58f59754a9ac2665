import { defineConfig, type UserConfig } from 'vite';

const shared = { target: 'es2022', minify: false, copyPublicDir: false } as const;

const library: UserConfig = {
  build: {
    ...shared,
    outDir: 'dist/library',
    lib: { entry: 'src/library/index.ts', formats: ['es'], fileName: 'index' },
  },
};

/** Built apart from the library, so that nothing of Node can reach a browser through it. */
const command: UserConfig = {
  ssr: { noExternal: true },
  build: {
    ...shared,
    outDir: 'dist/cli',
    ssr: 'src/cli/longhand.ts',
    rolldownOptions: { output: { chunkFileNames: '[name].js' } },
  },
};

export default defineConfig(({ mode }) => (mode === 'command' ? command : library));
