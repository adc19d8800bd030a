import fc from 'fast-check';
import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import { memoryTree } from '../files/memory-tree.ts';
import { Source } from '../files/source.ts';
import { declarationsOf, enclosing } from '../php/declarations.ts';
import { EDITOR_URLS, editorLink } from './editor-link.ts';
import { excerptOf, SourceExcerptSchema } from './excerpt.ts';
import { inferBase, locateSource } from './locate.ts';

const PHP = `<?php
/** The file. */
namespace Shop;
use function Shop\\slug;

/** The order. */
#[Entity(['a' => 1])]
final class Order extends Base
{
    use Timestamps { touch as protected; }
    /** The most. */
    public const int MAX = 3;
    #[Column] /** The lines. */
    private array $lines = [];
    /** Hooked. */
    public string $code { get => '}'; }

    /** Ships. */
    public function &ship(/** Fast. */ bool $fast): void
    {
        /** @var int $n */
        $n = Order::class; // } function no() {
        $text = <<<SQL
            } it's
            SQL;
        $run = function () use ($n) { return new class { function inner() {} }; };
        ?> } <?php
        echo "}";
    }

    abstract function bare();
}
enum State: string {
    /** Paid. */
    case Paid = 'paid';
}
function helper() {
`;

describe.each(['\n', '\r\n', '\r'])('with line end %j', (lineEnd) => {
  const declarations = declarationsOf(new Source('a.php', PHP.replaceAll('\n', lineEnd)));

  test.each([
    [4, undefined, undefined],
    [8, 'Order', '/** The order. */'],
    [10, 'Order', '/** The order. */'],
    [12, 'Order::MAX', '/** The most. */'],
    [14, 'Order::$lines', '/** The lines. */'],
    [16, 'Order::$code', '/** Hooked. */'],
    [18, 'Order::ship()', '/** Ships. */'],
    [22, 'Order::ship()', '/** Ships. */'],
    [26, 'class@anonymous::inner()', null],
    [28, 'Order::ship()', '/** Ships. */'],
    [31, 'Order::bare()', null],
    [35, 'State::Paid', '/** Paid. */'],
    [37, 'helper()', null],
  ])('line %i is in %s', (line, name, docComment) => {
    const [innermost] = enclosing(declarations, line);
    expect([innermost?.name, innermost?.docComment]).toEqual([name, docComment]);
  });
});

test('broken PHP still gives declarations in order', () => {
  fc.assert(
    fc.property(
      fc.nat(PHP.length),
      fc.nat(40),
      fc.constantFrom('', '{', ')', '"', '/*', '<<<A\n', '?>'),
      (at, length, insert) => {
        const found = declarationsOf(new Source('a.php', PHP.slice(0, at) + insert + PHP.slice(at + length)));
        expect(found.every(({ firstLine, lastLine }) => firstLine <= lastLine)).toBe(true);
      },
    ),
  );
});

test('an excerpt holds the lines around the errors and their docblocks, and no more', () => {
  const { passages, declarations } = excerptOf(PHP, [22, 2, 20, 999]);
  expect(passages.map(({ firstLine, text }) => [firstLine, text.split('\n').length])).toEqual([
    [1, 8],
    [14, 15],
  ]);
  expect(declarations.map(({ name }) => name)).toEqual(['Order::ship()']);
});

test('version 1 of an excerpt is read', () => {
  const stored = {
    version: 1,
    passages: [{ firstLine: 3, text: 'a' }],
    declarations: [{ name: 'f()', firstLine: 1, lastLine: 4, docComment: null }],
  };
  expect(v.is(SourceExcerptSchema, stored)).toBe(true);
  expect(v.is(SourceExcerptSchema, { ...stored, passages: [{ firstLine: 0, text: '' }] })).toBe(false);
});

const tree = memoryTree({ 'src/Cart.php': '', 'src/Pay/Card.php': '', 'tests/Cart.php': '', 'vendor/x/Lib.php': '' });

test.each([
  ['/app', '/app/src/Cart.php', 'src/Cart.php'],
  ['C:/my shop', 'c:\\my shop\\src\\Pay\\Card.php', 'src/Pay/Card.php'],
  ['/app', 'src\\Cart.php', 'src/Cart.php'],
  ['/app', '/other/src/Cart.php', null],
  ['/app', '../src/Cart.php', null],
  ['/app', '/app/src', null],
])('under %s, %s is %s', async (root, path, inside) => expect(await locateSource({ tree, root }, path)).toBe(inside));

test.each([
  [['src/Cart.php'], ''],
  [['Cart.php', 'Pay/Card.php', 'Gone.php'], 'src'],
  [['Card.php'], 'src/Pay'],
  [['Cart.php'], null],
  [['Lib.php'], null],
])('the paths %j start in %j', async (paths, base) => expect(await inferBase(tree, paths)).toBe(base));

const target = { file: '/home/a b/src/A&B.php', relFile: 'src/A&B.php', line: 7 };

test.each([
  [EDITOR_URLS.phpstorm, target, 'phpstorm://open?file=/home/a%20b/src/A%26B.php&line=7'],
  [EDITOR_URLS.vscode, target, 'vscode://file/home/a%20b/src/A%26B.php:7'],
  [
    EDITOR_URLS.vscode,
    { ...target, file: 'C:\\shop\\%line%.php', line: null },
    'vscode://file/C:/shop/%25line%25.php:1',
  ],
  ['https://example.org/%relFile%#L%line%', target, 'https://example.org/src/A%26B.php#L7'],
  ['javascript:alert(%line%)', target, null],
  [' JaVa\tScript:alert(1)', target, null],
  ['data:text/html,%file%', target, null],
  ['%relFile%', { ...target, relFile: 'javascript:alert(1)' }, null],
  ['%file%', target, null],
])('the editor link for %s', (template, place, link) => expect(editorLink(template, place)).toBe(link));
