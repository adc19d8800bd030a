import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseDocblock } from './docblock.ts';

const COMMENT = `/**
 * Ships an order
 * to its buyer.
 * Stock is taken at once.
 *
 *   - mail us at help@example.org
 *
 * @param array{
 *   id: int,
 *   note?: string,
 * } $order The order,
 *          as stored.
 * @throws Refused if it is unpaid
 */`;

test.each(['\n', '\r\n', '\r'])('reads summary, description and multi-line tags with line end %j', (lineEnd) => {
  expect(parseDocblock(COMMENT.replaceAll('\n', lineEnd))).toEqual({
    summary: 'Ships an order to its buyer.',
    description: 'Stock is taken at once.\n\n  - mail us at help@example.org',
    tags: [
      {
        name: '@param',
        type: 'array{id: int, note?: string}',
        subject: '$order',
        description: 'The order, as stored.',
      },
      { name: '@throws', type: 'Refused', subject: null, description: 'if it is unpaid' },
    ],
  });
});

test.each([
  ['@param int | null &$count How many', 'int | null', '&$count', 'How many'],
  ['@param callable(int): void ...$steps', 'callable(int): void', '...$steps', ''],
  ['@param $id Untyped', null, '$id', 'Untyped'],
  ["@phpstan-param 'a b'|'c>' $mode", "'a b'|'c>'", '$mode', ''],
  ['@return ($id is int ? Order : null) The order', '($id is int ? Order : null)', null, 'The order'],
  ['@return $this', '$this', null, ''],
  ['@var array<string, int> Totals by code', 'array<string, int>', null, 'Totals by code'],
  ['@var $this $self', '$this', '$self', ''],
  ['@property-read list<Line> $lines', 'list<Line>', '$lines', ''],
  ['@property-write int $größe In cm', 'int', '$größe', 'In cm'],
  [
    '@method static Order|null find(int $id, array $with = []) Looks it up',
    'Order|null',
    'static find(int $id, array $with = [])',
    'Looks it up',
  ],
  ['@method static fresh()', 'static', 'fresh()', ''],
  ['@method ship() see also(this)', null, 'ship()', 'see also(this)'],
  ['@method callable(int): void handler()', 'callable(int): void', 'handler()', ''],
  ['@template-covariant T as Item = Book What it holds', 'T of Item = Book', null, 'What it holds'],
  ['@template TKey The key', 'TKey', null, 'The key'],
  ['@phpstan-type Row array{id: int}', 'Row = array{id: int}', null, ''],
  ['@since 2.1 Renamed', null, null, '2.1 Renamed'],
  ['@return', null, null, ''],
])('reads %s', (tag, type, subject, description) => {
  expect(parseDocblock(`/** ${tag} */`).tags).toEqual([{ name: tag.split(' ')[0], type, subject, description }]);
});

test('annotations and code samples keep the tags inside them', () => {
  const { description, tags } = parseDocblock(
    '/** Hi.\n * ```\n * @api\n * ```\n * @ORM\\Table(indexes={\n *   @ORM\\Index()\n * })\n * @api',
  );
  expect(description).toBe('```\n@api\n```');
  expect(tags.map(({ name }) => name)).toEqual(['@ORM\\Table', '@api']);
});

test('a damaged docblock loses no word', () => {
  const wordsOf = (text) => text.match(/[a-z]+/gi) ?? [];
  fc.assert(
    fc.property(
      fc.nat(COMMENT.length),
      fc.nat(12),
      fc.constantFrom('', '@', '{', '>', '\r', '*/', "'", ' '),
      (at, length, insert) => {
        const damaged = COMMENT.slice(0, at) + insert + COMMENT.slice(at + length);
        const { summary, description, tags } = parseDocblock(damaged);
        expect(wordsOf([summary, description, ...tags.flatMap(Object.values)].join(' '))).toEqual(wordsOf(damaged));
      },
    ),
    { numRuns: 500 },
  );
});
