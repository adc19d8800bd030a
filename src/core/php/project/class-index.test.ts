import { expect, test, vi } from 'vitest';
import { memoryTree } from '../../files/memory-tree.ts';
import { classIndexOf } from './class-index.ts';

const FILES = {
  'composer.json': JSON.stringify({ config: { 'vendor-dir': 'libs' }, autoload: { 'psr-4': { 'App\\': 'src' } } }),
  'src/Cart.php': '<?php namespace App; class Cart {}',
  'old/Cart.php': '<?php namespace App; class Cart {}',
  'old/all.inc': '<?php // A class\nclass Loose {} class Twice {} class Mapped {} /* class Gone {} */',
  'old/errors.php': '<?php class Twice {} class Mapped {} class Failure {}',
  'libs/composer/autoload_classmap.php': String.raw`<?php return array(
    'Mapped' => $baseDir . '/old/errors.php',
    'Acme\\Old' => $vendorDir . '/acme/old.php',
  );`,
  'libs/composer/autoload_psr4.php': String.raw`'Acme\\' => array($vendorDir . '/acme/a', $vendorDir . '/acme/b'),`,
  'libs/acme/old.php': '<?php namespace Acme; class Old {}',
  'libs/acme/b/Base.php': '<?php namespace Acme; class Base {}',
};

test.each([
  ['App\\Cart', 'src/Cart.php', 'src/Cart.php'],
  ['Mapped', 'old/errors.php', 'old/errors.php'],
  ['loose', 'old/all.inc', 'old/all.inc'],
  ['Acme\\Base', undefined, 'libs/acme/b/Base.php'],
  ['Acme\\Old', undefined, 'libs/acme/old.php'],
  ['Twice', undefined, undefined],
  ['Gone', undefined, undefined],
  ['App\\../old/Cart', undefined, undefined],
])('%s is in %s of the project, and in %s of all', async (name, own, any) => {
  const index = classIndexOf(memoryTree(FILES));
  expect([(await index.findOwn(name))?.file, (await index.find(name))?.file]).toEqual([own, any]);
});

test('a class that Composer leads to costs no walk, and is read once for a tree', async () => {
  const tree = memoryTree(FILES);
  const [read, list] = [vi.spyOn(tree, 'read'), vi.spyOn(tree, 'list')];
  await classIndexOf(tree).findOwn('App\\Cart');
  await classIndexOf(tree).find('App\\Cart');
  expect(read.mock.calls.filter(([path]) => path.endsWith('Cart.php'))).toEqual([['src/Cart.php']]);
  expect(list).not.toHaveBeenCalled();
});

test('in a large project only findOwn searches every source', async () => {
  const filler = Object.fromEntries(Array.from({ length: 500 }, (_, number) => [`many/${number}.php`, '']));
  const index = classIndexOf(memoryTree({ ...FILES, ...filler, 'old/Named.php': '<?php class Named {}' }));
  expect((await index.find('Named'))?.file).toBe('old/Named.php');
  expect(await index.find('Failure')).toBeNull();
  expect((await index.find('Failure', /error/))?.file).toBe('old/errors.php');
  expect((await index.findOwn('Failure'))?.file).toBe('old/errors.php');
});
