import { defineConfig } from 'vite';

// The benchmark runs bundled, as the product does: a test runner's module wrappers would skew it.
export default defineConfig({
  publicDir: false,
  logLevel: 'warn',
  build: { ssr: 'bench/main.ts', target: 'node20', outDir: '.bench' },
});
