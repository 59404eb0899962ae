import react from '@vitejs/plugin-react';
import { defineConfig, type Plugin } from 'vite';
import { viteSingleFile } from 'vite-plugin-singlefile';
import type { ViteUserConfig } from 'vitest/config';
import { chunkOf } from './scripts/library-chunks.ts';
import { assetFileNames, stepNotices } from './scripts/step-decoder.js';
import { finishSingleFile, serveSingleFile, SINGLE_FOLDER } from './scripts/single-file.js';

/** The browser itself then refuses any request to another host. */
const ownHostOnly: Plugin = {
  name: 'own-host-only',
  apply: 'build',
  transformIndexHtml: (html) =>
    html.replace(
      '<title>',
      `<meta http-equiv="Content-Security-Policy" content="default-src 'self' 'unsafe-inline' 'unsafe-eval' blob: data:" />\n    <title>`,
    ),
};

/** KaTeX lists each font in three formats, and every browser that runs the app reads the first. */
const woff2Only: Plugin = {
  name: 'woff2-only',
  enforce: 'pre',
  transform: (code, id) =>
    id.endsWith('katex.min.css') ? code.replace(/,url\([^)]+\) format\("(woff|truetype)"\)/g, '') : undefined,
};

const site: ViteUserConfig = {
  base: './',
  plugins: [react(), ownHostOnly, woff2Only, serveSingleFile(), stepNotices()],
  worker: { format: 'es', rolldownOptions: { output: { assetFileNames } } },
  // A package that only the worker uses would otherwise be found late, and reload the page under `npm start`.
  optimizeDeps: { entries: ['index.html', 'src/app/worker/*.ts'] },
  build: { outDir: 'dist/site', chunkSizeWarningLimit: 1500 },
  test: { include: ['{src,scripts}/**/*.test.ts'], testTimeout: 60_000, isolate: false },
};

const single: ViteUserConfig = {
  base: './',
  publicDir: false,
  plugins: [react(), ownHostOnly, woff2Only, viteSingleFile(), finishSingleFile()],
  resolve: { alias: [{ find: /\?worker$/, replacement: '?worker&inline' }] },
  worker: { format: 'iife', rolldownOptions: { output: { codeSplitting: false } } },
  build: { outDir: SINGLE_FOLDER, reportCompressedSize: false },
};

const library: ViteUserConfig = {
  publicDir: false,
  build: {
    ssr: true,
    outDir: 'dist/lib',
    target: 'node20',
    rolldownOptions: {
      input: { index: 'src/scene/library.ts', cli: 'src/cli/main.ts' },
      preserveEntrySignatures: 'allow-extension',
      output: {
        chunkFileNames: '[name].js',
        // The engine compiles a `const` into the code that reads it, and must look a `var` up each time.
        topLevelVar: false,
        codeSplitting: { includeDependenciesRecursively: false, groups: [{ name: chunkOf, debugName: 'by export' }] },
      },
    },
  },
};

const bench: ViteUserConfig = {
  publicDir: false,
  logLevel: 'warn',
  ssr: { noExternal: ['quickhull3d'] },
  build: {
    ssr: 'bench/main.ts',
    outDir: 'bench/built',
    target: 'node20',
    rolldownOptions: { external: ['gauss-lab'], output: { entryFileNames: 'main.mjs', chunkFileNames: '[name].mjs' } },
  },
};

const BY_MODE: Record<string, ViteUserConfig> = { single, library, bench };

export default defineConfig(({ mode }) => BY_MODE[mode] ?? site);
