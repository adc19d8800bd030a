import { expect, test } from 'vitest';
import { memoryTree } from '../../core/files/memory-tree.ts';
import { sentenceOf } from '../../core/messages/diff/type-diff.ts';
import { createWorkspace } from '../workspace.ts';
import { declarations, diff } from './queries.ts';

const SOURCE = `<?php
namespace Shop;
interface Item { const MAX = 1; }
trait Priced {
  public function price() {}
}
class Product implements Item { protected $name; }
class Book extends Product { use Priced; }
class Gift extends \\Vendor\\Base {}
class Failure extends \\RuntimeException {}
class Till {}
enum Size { case Small; }
class Loop extends Loop {}
`;
const folder = { tree: memoryTree({ 'src/all.php': SOURCE }), root: '/app' };
const workspace = await createWorkspace({ reports: [], files: [], folder, chosenRoot: null });

test.each([
  ['Shop\\Item', 'Shop\\Book|Shop\\Till', ['fault: It may be `Till`, which is not accepted.']],
  ['Shop\\Item', 'Shop\\Loop', ['fault: `Loop` does not extend or implement `Item`.']],
  ['Shop\\Book', 'Shop\\Item', ['fault: `Item` is wider than `Book`.']],
  [
    'array{Throwable, UnitEnum}',
    'array{Shop\\Failure, Shop\\Size}',
    ['fault: In key 1: To PHPStan, `Size` is not a subtype of `UnitEnum`.'],
  ],
  [
    'Box<Shop\\Item>',
    'Box<Shop\\Book>',
    [expect.stringMatching(/^fault: In template argument 1: `Book` is narrower than `Item`/)],
  ],
  [
    'Shop\\Item',
    'Shop\\Gift|null',
    [expect.stringMatching(/^fault: It may be `null`/), expect.stringMatching(/^possible: `Gift` fits only if/)],
  ],
])('the project settles %s against %s as far as it has the classes', async (expected, given, sentences) => {
  const message = `Parameter #1 $a of function f expects ${expected}, ${given} given.`;
  const { differences } = await diff(workspace, { message, tip: null });
  expect(differences.map((one) => `${one.verdict}: ${sentenceOf(one)}`)).toEqual(sentences);
});

test.each([
  ['Method Shop\\Book::PRICE() has no return type specified.', ['Shop\\Book::PRICE():5', 'Shop\\Book:8']],
  ['Property Shop\\Book::$name (Vendor\\Base) does not accept int.', ['Shop\\Book::$name:7', 'Shop\\Book:8']],
  ['Constant Shop\\Book::MAX is unused.', ['Shop\\Book::MAX:3', 'Shop\\Book:8']],
  ['Call to an undefined method Shop\\Loop::gone().', ['Shop\\Loop:13']],
  ['Cannot call method price() on Shop\\Book|null.', ['Shop\\Book:8', 'Shop\\Book::price():5']],
])('finds what %s names', async (message, places) => {
  const found = await declarations(workspace, { message });
  expect(found.map(({ symbol, line }) => `${symbol}:${line}`)).toEqual(places);
});
