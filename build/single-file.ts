import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import type { Plugin } from 'vite';
import { SNAPSHOT_SLOT } from '../src/core/share/html-file.ts';
import type { Licences } from './licences.ts';
import { viewerPolicy } from './security-policy.ts';

/** Folds the bundle into `viewer.html`, which a snapshot is later written into. */
export function singleFile(licences: Licences): Plugin {
  return {
    name: 'strata:single-file',
    generateBundle: {
      order: 'post',
      handler(_, bundle) {
        let script = '';
        let style = '';
        for (const [name, part] of Object.entries(bundle)) {
          if (part.type === 'chunk') script += part.code;
          else if (name.endsWith('.css')) style += Buffer.from(part.source).toString();
          delete bundle[name];
        }
        // The HTML parser would end the element at the first two, and alter the rest, which breaks the hash.
        script = script
          .replace(/<(?=\/script|!--)/gi, '\\x3c')
          .replaceAll('\0', '\\x00')
          .replace(/\r\n?/g, '\n');
        const lines = [
          '<!doctype html>',
          '<html lang="en">',
          '<meta charset="utf-8">',
          SNAPSHOT_SLOT,
          `<meta http-equiv="Content-Security-Policy" content="${viewerPolicy(createHash('sha256').update(script).digest('base64'))}">`,
          '<meta name="viewport" content="width=device-width, initial-scale=1">',
          '<meta name="referrer" content="no-referrer">',
          '<title>Strata</title>',
          `<link rel="icon" href="data:image/svg+xml;base64,${readFileSync('src/app/shell/logo.svg', 'base64')}">`,
          `<style>${style}</style>`,
          '<div id="root"><p>This Strata file needs JavaScript. If that is on, the file is incomplete: ask for it again.</p></div>',
          `<script type="module">${script}</script>`,
          `<pre hidden id="licences">${licences.text().replaceAll('&', '&amp;').replaceAll('<', '&lt;')}</pre>`,
        ];
        this.emitFile({ type: 'asset', fileName: 'viewer.html', source: lines.join('\n') });
      },
    },
  };
}
