import { readFileSync } from 'node:fs';
import { build } from 'vite';
import { expect, test } from 'vitest';
import { checkWorkerEntry } from '../build/worker-entry.ts';

const read = (file) => readFileSync(file, 'utf8');

test.each([
  [
    'dist/page/LICENSES.md',
    ['## php-parser', '## diff', '## yaml', '## react', '## tailwindcss', 'markedjs', 'DOMPurify', 'Codicons'],
  ],
  ['dist/page/viewer.html', ['## react', '## comlink', '## valibot']],
  ['dist/node/LICENSES.md', ['## commander', '## php-parser']],
])('%s has the notices of what is bundled, the worker’s libraries too', (file, notices) => {
  const text = read(file);
  expect([...notices, '## PHPStan'].filter((notice) => !text.includes(notice))).toEqual([]);
});

test('the package admits just the versions of Node that its bundler does', () => {
  const enginesOf = (folder) => JSON.parse(read(`${folder}/package.json`)).engines;
  expect(enginesOf('.')).toEqual(enginesOf('node_modules/vite'));
});

test('the build fails if a lazy chunk imports the worker’s entry', async () => {
  const modules = {
    entry: "export const shared = Math.random(); globalThis.load = () => import('lazy');",
    lazy: "import { shared } from 'entry'; console.log(shared);",
  };
  const inMemory = { name: 'in-memory', resolveId: (id) => (id in modules ? id : null), load: (id) => modules[id] };
  const bundling = build({
    configFile: false,
    logLevel: 'silent',
    plugins: [inMemory, checkWorkerEntry()],
    build: { write: false, rolldownOptions: { input: 'entry' } },
  });
  await expect(bundling).rejects.toThrow('WebKit would run twice');
});
