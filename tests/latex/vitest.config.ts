import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: { include: ['tests/latex/*.test.ts'], testTimeout: 300_000, maxConcurrency: 2 },
});
