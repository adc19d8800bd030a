import { chmod } from 'node:fs/promises';
import { defineConfig } from 'vite';
import { Licences } from './build/licences.ts';

const licences = new Licences();

/** Every command needs most of these, and Node takes longer to find one than to run it. The two left out use libraries. */
const SMALL_SHARED_FILES = /core[\\/](?:base|files|tree)[\\/](?!versioned|line-ends)/;

// Libraries are bundled in, so the installed package has no dependencies of its own.
export default defineConfig({
  publicDir: false,
  plugins: [
    licences.collect(),
    licences.emit(),
    // npm sets this itself, except in a global install from git.
    { name: 'strata:executable', writeBundle: () => chmod('dist/node/strata.js', 0o755) },
  ],
  ssr: { noExternal: true },
  build: {
    ssr: true,
    target: 'node20',
    outDir: 'dist/node',
    rolldownOptions: {
      input: { strata: 'src/cli/main.ts', index: 'src/index.ts' },
      output: { codeSplitting: { groups: [{ name: 'base', test: SMALL_SHARED_FILES }] } },
    },
  },
});
