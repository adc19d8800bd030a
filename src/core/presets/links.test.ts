import { expect, test } from 'vitest';
import { memoryTree } from '../files/memory-tree.ts';
import { resolveConfig } from './resolve.ts';

const notesOf = async (files, hidesLinks) => {
  const { uncertain } = await resolveConfig({ tree: memoryTree(files), root: '/app', hidesLinks });
  return uncertain.map(({ message }) => message).filter((message) => message.includes('symbolic'));
};

test.each([
  { 'phpstan.neon': 'includes: [shared.neon]' },
  { 'config/services.yaml': 'imports: [shared.yaml]' },
  { 'config/app.php': "<?php return ['a' => env('A')];" },
])('only a browser is told that what %j lacks may be a link', async (files) => {
  expect([(await notesOf(files, true)).length, (await notesOf(files, false)).length]).toEqual([1, 0]);
});

test('names a path package that has vanished, and is silent where nothing has', async () => {
  const files = {
    '.env': '',
    'config/app.php': "<?php return ['a' => env('A')];",
    'vendor/composer/installed.json': JSON.stringify([{ name: 'acme/kit', dist: { type: 'path' } }, { name: 'a/b' }]),
  };
  expect(await notesOf(files, true)).toEqual([expect.stringContaining('installed acme/kit, which')]);
  expect(await notesOf({ ...files, 'vendor/acme/kit/composer.json': '{}' }, true)).toEqual([]);
});
