import type { Plugin } from 'vite';

/** Fails the build if a chunk imports the worker's entry. WebKit would run it again, and start a second, empty engine. */
export function checkWorkerEntry(): Plugin {
  return {
    name: 'strata:worker-entry',
    generateBundle(_, bundle) {
      const chunks = Object.values(bundle).filter((part) => part.type === 'chunk');
      const entries = chunks.filter(({ isEntry }) => isEntry).map(({ fileName }) => fileName);
      const importer = chunks.find(({ imports, dynamicImports }) =>
        [...imports, ...dynamicImports].some((file) => entries.includes(file)),
      );
      if (importer) this.error(`${importer.fileName} imports the worker's entry, which WebKit would run twice.`);
    },
  };
}
