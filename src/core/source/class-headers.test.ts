import { expect, test } from 'vitest';
import { Source } from '../files/source.ts';
import { classHeadersOf } from './class-headers.ts';

test('names are qualified by the namespace and its imports', () => {
  const code = String.raw`<?php
namespace App\Shop;
use Acme\Base, Acme\Contracts as C;
use function Acme\helper;
use Other\{First, Sub\Second as Alias};
// class Commented extends Nothing {}
final class Order extends Base implements C\Payable, Alias, \Countable {
  use First;
  function f() { return [Foo::class, new class extends Hidden {}, function () use ($a) {}]; }
}
interface Marker extends helper, namespace\Local {}`;
  expect(classHeadersOf(new Source('a.php', code))).toEqual([
    {
      name: 'App\\Shop\\Order',
      parents: ['Acme\\Base', 'Acme\\Contracts\\Payable', 'Other\\Sub\\Second', 'Countable'],
      line: 7,
    },
    { name: 'App\\Shop\\Marker', parents: ['App\\Shop\\helper', 'App\\Shop\\Local'], line: 11 },
  ]);
});
