import { readFileSync } from 'node:fs';
import { svelte } from '@sveltejs/vite-plugin-svelte';
import { defineConfig, type Plugin, type PluginOption } from 'vite';
import { VitePWA } from 'vite-plugin-pwa';
import { viteSingleFile } from 'vite-plugin-singlefile';
import { scriptBudget } from './scripts/script-budget.ts';

function installable(): PluginOption {
  return VitePWA({
    injectRegister: false,
    manifest: {
      name: 'Longhand',
      short_name: 'Longhand',
      theme_color: '#f4f2ed',
      background_color: '#f4f2ed',
      icons: [192, 512].map((size) => ({
        src: `icon-${size}.png`,
        sizes: `${size}x${size}`,
        type: 'image/png',
      })),
    },
    workbox: {
      globPatterns: ['**/*.{html,js,css,svg,woff2}'],
      maximumFileSizeToCacheInBytes: 8_000_000,
      // Routes live in the hash, so the only page is index.html, whatever a link adds after `?`.
      navigateFallback: null,
      ignoreURLParametersMatching: [/./],
      clientsClaim: true,
    },
  });
}

function inlineIcon(): Plugin {
  const icon = readFileSync(new URL('static/icon.svg', import.meta.url), 'base64');
  const handler = (html: string): string =>
    html.replace('/icon.svg', `data:image/svg+xml;base64,${icon}`);
  return { name: 'inline-icon', transformIndexHtml: { order: 'pre', handler } };
}

// `--mode single` builds the whole app into one HTML file.
export default defineConfig(({ mode }) => ({
  // Relative addresses let the build run from any sub-folder.
  base: './',
  publicDir: mode === 'single' ? false : 'static',
  plugins: [
    svelte(),
    mode === 'single' ? [inlineIcon(), viteSingleFile()] : [scriptBudget(), installable()],
  ],
  build: { outDir: 'dist/app' },
}));
