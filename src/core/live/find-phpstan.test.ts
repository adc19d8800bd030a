import { expect, test } from 'vitest';
import { memoryTree } from '../files/memory-tree.ts';
import { findPhpstan } from './find-phpstan.ts';

test('PHPStan is looked for in bin-dir, vendor-bin, tools and beside the config, in that order', async () => {
  const places = [
    'libs/bin/phpstan',
    'vendor-bin/phpstan/vendor/bin/phpstan',
    'vendor-bin/a-linter/vendor/bin/phpstan',
    'tools/phpstan/vendor/bin/phpstan',
    'tools/vendor/bin/phpstan',
    'tools/phpstan.phar',
    'qa/vendor/bin/phpstan',
  ];
  for (let first = 0; first <= places.length; first++) {
    const files = Object.fromEntries(places.slice(first).map((place) => [place, '']));
    const tree = memoryTree({ ...files, 'composer.json': '{"config": {"vendor-dir": "libs"}}' });
    expect(await findPhpstan(tree, 'qa/phpstan.neon')).toBe(places[first] ?? null);
  }
});
