import { defineConfig } from 'vite';

// Libraries are bundled in, so the installed package has no dependencies of its own.
export default defineConfig({
  publicDir: false,
  ssr: { noExternal: true },
  build: {
    ssr: true,
    target: 'node20',
    outDir: 'dist/node',
    license: { fileName: 'LICENSES.md' },
    rolldownOptions: { input: { strata: 'src/cli/main.ts', index: 'src/index.ts' } },
  },
});
