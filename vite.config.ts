import tailwindcss from '@tailwindcss/vite';
import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';
import { Licences } from './build/licences.ts';
import { offline } from './build/offline.ts';
import { securityPolicy } from './build/security-policy.ts';
import { checkWorkerEntry } from './build/worker-entry.ts';

const licences = new Licences();

export default defineConfig({
  // Relative URLs let the build run under any base path.
  base: './',
  plugins: [react(), tailwindcss(), securityPolicy(), offline(), licences.collect(), licences.emit()],
  // php-parser reads process.arch as it loads, which would throw in a worker.
  define: { 'process.arch': '"x64"' },
  // Vite does not look into the worker, and would reload the page on meeting one of its libraries.
  optimizeDeps: { entries: ['index.html', 'src/worker/main.ts'], include: ['php-parser'] },
  worker: {
    format: 'es',
    plugins: () => [checkWorkerEntry(), licences.collect()],
    // What the entry imports gets a chunk of its own, which the lazy chunks can then import.
    rolldownOptions: { output: { codeSplitting: { groups: [{ name: 'engine', test: /worker[\\/]main\.ts$/ }] } } },
  },
  build: {
    target: 'es2023',
    outDir: 'dist/page',
    reportCompressedSize: false,
    // Monaco is one large chunk, loaded on demand.
    chunkSizeWarningLimit: 4000,
  },
});
