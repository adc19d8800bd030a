import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['{src,scripts,e2e}/**/*.test.ts'],
    setupFiles: ['scripts/seed-properties.mjs'],
    testTimeout: 60_000,
    // Loading the core anew for each file takes longer than the tests do. So a test must undo what it changes.
    isolate: false,
    maxWorkers: '100%',
  },
});
