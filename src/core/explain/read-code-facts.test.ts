import { expect, test } from 'vitest';
import { memoryTree } from '../files/memory-tree.ts';
import { explain } from './explain.ts';
import { readCodeFacts } from './read-code-facts.ts';

const TILL = `<?php
namespace Shop;
class Till {
    private $rates;
    public function ring(Item $item, array $options): void {
        $item->getOwner()->greet();
        foreach ($options['taxes'] as $tax) {
            strlen($tax);
        }
        $this->sell($item);
        strlen($this->rates['vat']);
        $item->a->save(); $item->b->save();
    }
    public function note(?string $text) { write($text !== null, strlen($text)); }
    public function add(array $all) { while (1) { $all['n'] = 1; self::fill($all); } }
    static function fill(&$row) {}
    public function close() { array_map(function () { return 1; }, []); }
    public function lines() { yield 1; }
    public function top($p) { while ($p = $p->up()) {} }
    public function walk($p) { for (; $i < 9; $p = $p->up()) {} }
    public function climb() { while ($this->at->up()) { $this->at = $this->at->next; } }
    public function drain($queue) { while ($queue->pop()->up()) {} }
    public function wait($p) { while ($p->up()) { sleep(1); } }
    public function start($p) { for ($p = $p->up(); $i < 9; $i++) {} }
    public function inside($p) { while (true) { $p = $p->up(); } }
}`;

const tree = memoryTree({
  'src/Till.php': TILL,
  'src/Item.php': '<?php namespace Shop; class Item { public function getOwner(): ?Person {} }',
  'src/Book.php': '<?php namespace Shop; class Book extends Item {}',
  'src/Person.php': '<?php namespace Shop; class Person {}',
  'src/Bag.php': '<?php namespace Shop; class Bag { use Magic; } trait Magic { function __get($name) {} }',
  'windows/Till.php': `\uFEFF${TILL.replace('class Till', 'class Kasse').replaceAll('\n', '\r\n')}`,
  'src/Broken.php': '<?php class {',
  'app/Models/User.php': `<?php namespace App\\Models;
    class User extends \\Illuminate\\Database\\Eloquent\\Model { function orders() {} }`,
  'app/UserResource.php': `<?php namespace App;
    class UserResource extends \\Illuminate\\Http\\Resources\\Json\\JsonResource {}`,
});

async function fixesFor(message, line = null, path = 'src/Till.php') {
  const error = { message, identifier: null, ignorable: true, path, line };
  const { fixes } = explain(error, await readCodeFacts(tree, error));
  return fixes.map(({ text, code }) => ({ text: text.map((phrase) => phrase.text).join(''), code }));
}

const sell = (expected, given) => `Parameter #1 $a of method Shop\\Till::sell() expects ${expected}, ${given} given.`;
const STRLEN = 'Parameter #1 $string of function strlen expects string, mixed given.';

test('keeps a call’s result in a variable, and names the method that may return null', async () => {
  const fixes = await fixesFor('Cannot call method greet() on Shop\\Person|null.', 6);
  expect(fixes[0].code).toMatch(/^\$owner = \$item->getOwner\(\);\nif \(\$owner === null\)/);
  expect(fixes[2].text).toContain('The null comes from Item::getOwner().');
});

test.each([
  [8, 'Till::ring($options)', '$tax'],
  [11, 'Till::$rates', "$this->rates['vat']"],
])('follows mixed on line %i back to %s', async (line, origin, value) => {
  const [first, second] = await fixesFor(STRLEN, line);
  expect(first.text).toContain(`comes from ${origin},`);
  expect(second.code).toContain(`if (!is_string(${value}))`);
});

test('reads a file with a byte order mark and Windows line ends like any other', async () => {
  const [first, second] = await fixesFor(STRLEN, 8, 'windows/Till.php');
  expect(first.text).toContain('comes from Kasse::ring($options),');
  expect(second.code).toContain('if (!is_string($tax))');
});

test('follows mixed into a method that takes the variable by reference', async () => {
  const [first] = await fixesFor("Cannot access offset 'n' on mixed.", 15);
  expect(first.text).toContain('comes from Till::fill($row),');
});

test('names no value where two on the line could be meant, or where the file cannot be parsed', async () => {
  const message = 'Cannot call method save() on Shop\\Person|null.';
  expect((await fixesFor(message, 12))[0].code).toContain('$value === null');
  expect((await fixesFor(message, 1, 'src/Broken.php'))[0].code).toContain('$value === null');
});

test('offers no guard that would make the function’s own test pointless', async () => {
  const [first] = await fixesFor(STRLEN.replace('mixed', 'string|null'), 14);
  expect(first).toEqual({ text: expect.stringContaining('tests for this case itself'), code: null });
});

const UP_ON_NULL = 'Cannot call method up() on Shop\\Item|null.';
const UP_ON_UNION = 'Call to an undefined method Shop\\Item|Shop\\Person::up().';

test.each([19, 20, 21, 22])('sends the check into the body of the loop whose head is on line %i', async (line) => {
  for (const message of [UP_ON_NULL, UP_ON_UNION]) {
    const [first] = await fixesFor(message, line);
    expect(first).toEqual({ text: expect.stringContaining('check inside the body'), code: null });
  }
});

test.each([23, 24, 25])('keeps the guard on line %i, where no loop’s head gets a new value', async (line) => {
  expect((await fixesFor(UP_ON_NULL, line))[0].code).toContain('if ($p === null)');
  expect((await fixesFor(UP_ON_UNION, line))[0].text).toContain('of its own, after the value is assigned');
});

test('offers instanceof for a subclass, and not for an unrelated class', async () => {
  expect((await fixesFor(sell('Shop\\Book', 'Shop\\Item'), 10))[0].code).toContain('!($item instanceof \\Shop\\Book)');
  expect((await fixesFor(sell('Shop\\Person', 'Shop\\Item'), 10))[0]).toEqual({
    text: expect.stringContaining('never fits'),
    code: null,
  });
});

test('rules out only null where the class is known to fit', async () => {
  const [first] = await fixesFor(sell('Shop\\Item', 'Shop\\Book|null'), 10);
  expect(first.code).toContain('if ($item === null) {');
  expect(first.text).not.toContain('only if');
});

test.each([
  ['Shop\\Bag::$size', '@property', null],
  ['App\\Models\\User::$email', '@property', null],
  ['App\\Models\\User::$orders', 'has a method of this name', null],
  ['App\\UserResource::$email', '@mixin', '/** @mixin \\App\\Models\\User */'],
  ['Shop\\Book::$size', 'declare it there', null],
])('for the undefined %s, says %j', async (property, words, code) => {
  const [first] = await fixesFor(`Access to an undefined property ${property}.`);
  expect(first).toEqual({ text: expect.stringContaining(words), code });
});

test('says that a class is out of PHPStan’s sight only if the project has it', async () => {
  expect((await fixesFor('Instantiated class Shop\\Book not found.'))[0].text).toContain('excludePaths');
  expect((await fixesFor('Instantiated class Shop\\Boko not found.'))[0].text).toContain('spelling');
});

test('offers void only for a body that gives nothing', async () => {
  const codeFor = async (name) =>
    (await fixesFor(`Method Shop\\Till::${name}() has no return type specified.`))[0].code;
  expect([await codeFor('close'), await codeFor('lines')]).toEqual(['/** @return void */', null]);
});
