import tailwindcss from '@tailwindcss/vite';
import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';
import { offline } from './build/offline.ts';
import { securityPolicy } from './build/security-policy.ts';

export default defineConfig({
  // Relative URLs let the build run under any base path.
  base: './',
  plugins: [react(), tailwindcss(), securityPolicy(), offline()],
  // php-parser reads process.arch as it loads, which would throw in a worker.
  define: { 'process.arch': '"x64"' },
  // Vite does not look into the worker, and would reload the page on meeting one of its libraries.
  optimizeDeps: { entries: ['index.html', 'src/worker/main.ts'], include: ['php-parser'] },
  worker: { format: 'es' },
  build: {
    target: 'es2023',
    outDir: 'dist/page',
    license: { fileName: 'LICENSES.md' },
    reportCompressedSize: false,
    // Monaco is one large chunk, loaded on demand.
    chunkSizeWarningLimit: 4000,
  },
});
