import { svelte } from '@sveltejs/vite-plugin-svelte';
import { defineConfig } from 'vite';

export default defineConfig({
  // Relative addresses let the build run from any sub-folder.
  base: './',
  publicDir: 'static',
  plugins: [svelte()],
  build: { outDir: 'dist/app' },
});
