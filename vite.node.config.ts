import { chmod } from 'node:fs/promises';
import { defineConfig } from 'vite';

// Libraries are bundled in, so the installed package has no dependencies of its own.
export default defineConfig({
  publicDir: false,
  // npm sets this itself, except in a global install from git.
  plugins: [{ name: 'strata:executable', writeBundle: () => chmod('dist/node/strata.js', 0o755) }],
  ssr: { noExternal: true },
  build: {
    ssr: true,
    target: 'node20',
    outDir: 'dist/node',
    license: { fileName: 'LICENSES.md' },
    rolldownOptions: { input: { strata: 'src/cli/main.ts', index: 'src/index.ts' } },
  },
});
