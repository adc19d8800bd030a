import { fileURLToPath } from 'node:url';
import tailwindcss from '@tailwindcss/vite';
import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';
import { Licences } from './build/licences.ts';
import { singleFile } from './build/single-file.ts';
import page from './vite.config.ts';

const inViewer = (file: string): string => fileURLToPath(new URL(`src/app/viewer/${file}`, import.meta.url));

const licences = new Licences();

// The exported HTML file: the same views in one script, with the worker inlined and plain text in place of Monaco.
export default defineConfig({
  plugins: [react(), tailwindcss(), licences.collect(), singleFile(licences)],
  define: page.define,
  publicDir: false,
  resolve: {
    alias: [
      { find: './create-worker.ts', replacement: inViewer('create-worker.ts') },
      { find: './editors.ts', replacement: inViewer('editors.ts') },
    ],
  },
  // A page opened from disk may start a classic worker from a blob, but not a module one.
  worker: {
    format: 'iife',
    plugins: () => [licences.collect()],
    rolldownOptions: { output: { codeSplitting: false } },
  },
  build: {
    ...page.build,
    emptyOutDir: false,
    modulePreload: false,
    rolldownOptions: { input: 'src/app/viewer-main.tsx', output: { codeSplitting: false } },
  },
});
