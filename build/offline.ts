import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { type Plugin, transformWithOxc } from 'vite';

const SOURCE = 'src/app/service-worker.ts';

/** Emits the service worker, with the list of this build's files. */
export function offline(): Plugin {
  return {
    name: 'strata:offline',
    apply: 'build',
    generateBundle: {
      order: 'post',
      async handler(_, bundle) {
        const assets = Object.keys(bundle).filter((file) => file.startsWith('assets/'));
        const files = ['./', 'viewer.html', ...readdirSync('public'), ...assets.toSorted()];
        const id = createHash('sha256').update(files.join()).digest('hex').slice(0, 12);
        const { code } = await transformWithOxc(readFileSync(SOURCE, 'utf8'), SOURCE);
        const source = `const BUILD = ${JSON.stringify({ id, files })};\n${code.replace('export {};', '')}`;
        this.emitFile({ type: 'asset', fileName: 'service-worker.js', source });
      },
    },
  };
}
