import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: { include: ['tests/large/*.test.ts'], testTimeout: 600_000 },
});
