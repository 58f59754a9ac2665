import { svelte } from '@sveltejs/vite-plugin-svelte';
import { svelteTesting } from '@testing-library/svelte/vite';
import { defineConfig } from 'vitest/config';

// The timeout only catches a hang. Speed is measured by `npm run bench`.
const testTimeout = 120_000;

export default defineConfig({
  test: {
    projects: [
      {
        test: {
          name: 'node',
          include: ['src/**/*.test.ts'],
          exclude: ['src/views/**'],
          testTimeout,
        },
      },
      {
        plugins: [svelte(), svelteTesting()],
        test: {
          name: 'views',
          include: ['src/views/**/*.test.ts'],
          environment: 'jsdom',
          setupFiles: ['tests/support/jsdom-setup.ts'],
          testTimeout,
        },
      },
    ],
  },
});
