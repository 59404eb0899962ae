import react from '@vitejs/plugin-react';
import { defineConfig, type ViteUserConfig } from 'vitest/config';

const site: ViteUserConfig = {
  base: './',
  plugins: [react()],
  build: { outDir: 'dist/site', chunkSizeWarningLimit: 1500 },
  test: { include: ['src/**/*.test.ts'], testTimeout: 60_000, isolate: false },
};

const library: ViteUserConfig = {
  publicDir: false,
  build: {
    ssr: true,
    outDir: 'dist/lib',
    target: 'node20',
    rolldownOptions: {
      input: { index: 'src/scene/library.ts', cli: 'src/cli/main.ts' },
      preserveEntrySignatures: 'strict',
      output: { chunkFileNames: 'shared.js' },
    },
  },
};

export default defineConfig(({ mode }) => (mode === 'library' ? library : site));
