import { expect, test } from 'vitest';
import { Source } from '../../files/source.ts';
import { classesOf } from './declared-classes.ts';

const read = (code) => classesOf(new Source('a.php', code));

test('names are qualified by the namespace and its imports', () => {
  const code = String.raw`<?php
namespace App\Shop;
use Acme\Base, Acme\Contracts as C;
use function Acme\helper;
use Other\{First, Sub\Second as Alias};
// class Commented extends Nothing {}
final class Order extends Base implements C\Payable, Alias, \Countable {
  use First, Local { First::a insteadof Local; }
  function f() { return [Foo::class, new class extends Hidden { use Inner; }, function () use ($a) {}]; }
}
interface Marker extends helper, namespace\Local {}
enum Suit: string implements Marker {}
trait Local { use \Deep; }`;
  expect(read(code)).toMatchObject([
    {
      name: 'App\\Shop\\Order',
      parent: 'Acme\\Base',
      interfaces: ['Acme\\Contracts\\Payable', 'Other\\Sub\\Second', 'Countable'],
      traits: ['Other\\First', 'App\\Shop\\Local'],
      line: 7,
    },
    { name: 'App\\Shop\\Marker', parent: null, interfaces: ['App\\Shop\\helper', 'App\\Shop\\Local'], line: 11 },
    { name: 'App\\Shop\\Suit', kind: 'enum', parent: null, interfaces: ['App\\Shop\\Marker'] },
    { name: 'App\\Shop\\Local', kind: 'trait', traits: ['Deep'] },
  ]);
});

test('members have the line of their name', () => {
  const [order, suit] = read(`<?php class Order {
  const int A = 1, B = [self::A => 2];
  #[Column(name: 'x')] public ?int $a = null, $b;
  public function __construct(int $plain, private(set) readonly Cart $cart, $other = self::PUBLIC, $last = 1) { $local = 1; }
  /** Magic.
   */
  function &__get($name) {}
  public string $hooked { set(string $value) { $this->a = 1; } }
}
enum Suit { case Hearts; }`);
  const shown = ({ members }) => members.map(({ name, line }) => `${name}:${line}`).join(' ');
  expect(shown(order)).toBe('A:2 B:2 $a:3 $b:3 __construct():4 $cart:4 __get():7 $hooked:8');
  expect(shown(suit)).toBe('Hearts:10');
});
