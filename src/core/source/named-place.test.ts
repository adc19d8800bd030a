import { expect, test } from 'vitest';
import { Source } from '../files/source.ts';
import { findNamedPlace } from './named-place.ts';

const DESK = `<?php
namespace Library;
use Library\\Loans\\Ledger;
class Desk
{
    private $queue;
    /** It calls $this->lend() in the end. */
    public function serve($member)
    {
        $this->lend($this->queue, '->lend(');
        /** @var Ledger $ledger */
        $ledger = new Ledger();
        return $ledger->lend() ?? Ledger::LIMIT ?? strlen($book);
    }
    public function lend() {}
}
trait Stamps { public function stamp() {} }
function shelve() {}
`;

const CASES = [
  ['Method Library\\Desk::lend() has no return type specified.', 'declared lend() 15'],
  ['Method Library\\Desk::serve() has parameter $member with no type specified.', 'declared serve() 8'],
  ['Method Library\\Desk::serve() has invalid return type Other\\Thing.', 'declared serve() 8'],
  ['Property Library\\Desk::$queue has no type specified.', 'declared $queue 6'],
  ['Class Library\\Desk extends generic class Library\\Base but does not specify its types: T', 'declared Desk 4'],
  ['Method Library\\Counter::stamp() has no return type specified.', 'declared stamp() 17'],
  ['Function Library\\shelve() has no return type specified.', 'declared shelve() 18'],
  ['Method Library\\Desk::lend() invoked with 2 parameters, 0 required.', 'used lend() 10,13'],
  ['Parameter #1 $book of method Library\\Desk::lend() expects int, string given.', 'used lend() 10,13'],
  ['Call to method lend() on an unknown class Library\\Loans\\Ledger.', 'used lend() 10,13'],
  ['Property Library\\Desk::$queue (array) on left side of ?? is not nullable.', 'used $queue 10'],
  ['Access to undefined constant Library\\Loans\\Ledger::LIMIT.', 'used LIMIT 13'],
  ['Class Library\\Loans\\Ledger constructor invoked with 0 parameters, 1 required.', 'used new Ledger 12'],
  ['Parameter #1 $string of function strlen expects string, null given.', 'used strlen() 13'],
  ['Undefined variable: $book', 'used $book 13'],
  ['Variable $ledger might not be defined.', 'used $ledger 12,13'],
  ['Method Library\\Desk::gone() has no return type specified.', null],
  ['Call to an undefined method Library\\Desk::serve().', null],
  ['If condition is always true.', null],
];

test.each(CASES)('%s', (message, expected) => {
  for (const text of [DESK, DESK.replaceAll('\n', '\r\n')]) {
    const place = findNamedPlace(new Source('Desk.php', text), message);
    expect(place && `${place.how} ${place.name} ${place.lines.join()}`).toBe(expected);
  }
});
