import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseType } from '../types/parse-type.ts';
import { compareTypes } from './compare.ts';
import { diffTypes, saysMoreThanMessage, sentenceOf } from './type-diff.ts';

const passing = (expected, given) => `Parameter #1 $a of function f expects ${expected}, ${given} given.`;

/** Each pair has « and » around what the leading differences mark. */
function check(expected, given, verdict, reasons, tip = null) {
  const marked = passing(expected, given);
  const message = marked.replace(/[«»]/g, '');
  const { differences } = diffTypes(message, { tip });
  const leading = differences.filter((difference) => difference.verdict === differences[0].verdict);
  const marks = [
    ...new Map(leading.flatMap((difference) => difference.marks).map((mark) => [mark.start, mark])).values(),
  ];
  const drawn = marks
    .toSorted((a, b) => b.start - a.start)
    .reduce((text, { start, end }) => `${text.slice(0, start)}«${text.slice(start, end)}»${text.slice(end)}`, message);
  expect([drawn, leading[0].verdict, leading.map(({ reason }) => reason).join(' ')]).toEqual([
    marked,
    verdict,
    reasons,
  ]);
}

test.each([
  ['«int»', '«string»', 'mismatch'],
  ['string', 'string|«null»', 'extra-member'],
  ['int|string', '«float»|int|«false»', 'extra-member'],
  ['float', 'float|int|«null»', 'extra-member'],
  ['DateTimeInterface', 'DateTime|«false»', 'extra-member'],
  ['Animal', 'Dog|«null»', 'extra-member'],
  ['«int»', '«float|string»', 'mismatch'],
  ['true|false', 'bool|«null»', 'extra-member'],
  ['«true»', '«bool»', 'too-wide'],
  ['«class-string»', '«string»', 'lenient'],
  ['array<class-string, «int»>', 'array<string, «bool»>', 'mismatch'],
  ['«int<1, max>»', '«int<0, max>»', 'too-wide'],
  ['«int<0, max>»', '«-5»', 'mismatch'],
  ['int<0, 4>|int<5, 9>', 'int<2, 7>|«null»', 'extra-member'],
  ['«9007199254740993»', '«9007199254740992»', 'mismatch'],
  ["'a'|'b'", "'a'|«'c'»", 'extra-member'],
  ['«non-empty-string»', '«string»', 'too-wide'],
  ['non-empty-string', "«''»|class-string|numeric-string", 'extra-member'],
  ['non-falsy-string', "«'0'»|'00'", 'extra-member'],
  ['numeric-string', "'1e3'|«'1x'»", 'extra-member'],
  ['«lowercase-string»&non-empty-string', '«non-falsy-string»', 'too-wide'],
  ["«'Paris'»", "«'Rome and…'»", 'mismatch'],
  ['Suit::Hearts|Suit::Spades', '«Suit::Clubs»|Suit::Hearts', 'extra-member'],
  ['mixed~«null»', '«null»', 'mismatch'],
  ['array{id: int, «name: string»}', 'array{id: int, nmae: string}', 'missing-key'],
  ['array{id: int, «name»: string}', 'array{id: int, «name?»: string}', 'optional-key'],
  ['array{days: «int», note?: string}', "array{days: «'14'»}", 'mismatch'],
  ["array{'id': int, 0: «int»}", 'array{0: «string», id: 7}', 'mismatch'],
  ['array{int, «int»}', 'array{1}', 'missing-key'],
  ['list<array{a: array{b: int}}>', 'list<array{a: array{b: int|«null»}}>', 'extra-member'],
  ['array{«id»: int}', '«array»<string, int>', 'missing-key'],
  ['array{}', 'array{«id: 1»}', 'mismatch'],
  ["array{kind: 'a', n: int}|array{kind: 'b', n: «string»}", "array{kind: 'b', n: «bool»}", 'mismatch'],
  ['object{id: int, «name: string»}', 'object{id: int}', 'missing-key'],
  ['«list»<int>', '«array»<int, int>', 'not-a-list'],
  ['«list»<int>', 'array{0: 1, «2»: 3}', 'not-a-list'],
  ['«non-empty»-list<int>', '«list»<int>', 'may-be-empty'],
  ['array<«string», int>', 'array<«int», int>', 'mismatch'],
  ['array<«string», int>', 'array{a: 1, «5»: 2}', 'mismatch'],
  ['array<int|string, «int»>', 'array<«string»>', 'mismatch'],
  ['«int»[]', 'list<«string»>', 'mismatch'],
  ['iterable<«int»>', 'Generator<int, «string», mixed, void>', 'mismatch'],
  ['«array»', '«iterable»', 'too-wide'],
  ['array<string>', 'array<«mixed»>', 'mixed'],
  ['array<«string»>', '«array»', 'untyped'],
  ['array{a: int, b: «int»}', 'array{a: mixed, b: «null»}', 'mismatch'],
  ['int', '(int|«string»)', 'lenient'],
  ['Box<int|«string»>', 'Box<«int»>', 'invariant'],
  ['Box<array{a: int, b: Dog|«null»}>', 'Box<array{a: int, b: «Dog»}>', 'invariant'],
  ['Box<array{a: «Animal»}>', 'Box<array{a: «Dog»}>', 'invariant'],
  ['Box<array{a: int}>', 'Box<array{a: int, «b: int»}>', 'invariant'],
  ['Map<int, Dog>', 'Map<int, Dog|«null»>', 'wider-argument'],
  ["array{t: 'a'}|array{t: 'b', «m: int», «n: int»}", "array{t: 'b'}", 'missing-key missing-key'],
  ['Box<«Animal»>', 'Box<«Dog»>', 'invariant'],
  ['Map<string, «int»>', 'Map<string, «bool»>', 'mismatch'],
  ['Map<covariant int|string, «int»>', 'Map<int, «bool»>', 'mismatch'],
  ['Map<*, «float»>', 'Map<int, «int»>', 'mismatch'],
  ['Box<contravariant int|«null»>', 'Box<int>', 'extra-member'],
  ['callable(int|«null»): void', 'Closure(int): string', 'extra-member'],
  ['callable(«int»): void', 'Closure(«string»): void', 'mismatch'],
  ['callable(int): void', 'Closure(int|string, «bool», int=): void', 'parameter-count'],
  ['callable(): int', 'Closure(): (int|«null»)', 'extra-member'],
  ['«Closure»(): void', '«callable»(): void', 'too-wide'],
  ['«static»(Cart)', '«Cart»', 'lenient'],
  ['«T of Item»', '«Item»', 'lenient'],
  ['«int»', 'T of «string» (function f(), argument)', 'mismatch'],
  ['«Cart»', '«object»', 'lenient'],
  ['class-string<«Animal»>', 'class-string<«Dog»>', 'hierarchy'],
  ['«Cat|Dog»', '«Pet»', 'hierarchy'],
  ['list<«Animal»>|null', 'list<«Dog»>', 'hierarchy'],
  ['«Animal»', '«Dog»', 'hierarchy'],
  [
    'array{a: «int», b: 2, c: 3, d: 4, e: 5, f: 6, g: 7, h: 8, ...}',
    'array{a: «null», b: 2, c: 3, d: 4, e: 5, f: 6, g: 7, h: 8, ...}',
    'mismatch',
  ],
])('%s against %s is at fault', (expected, given, reasons) => check(expected, given, 'fault', reasons));

test.each([
  ['Collection<«int»>', 'Bag<«string»>', 'handed-on'],
  ['iterable<«int»>', 'Bag<string, «bool»>', 'handed-on'],
  ['«Collection»<int>', '«Bag»<int>', 'unknown'],
  ['«Collection»<int>', '«Orders»', 'unknown'],
  ['array{a: «Animal», b: «Tool»}', 'array{a: «Dog», b: «Saw»}', 'hierarchy hierarchy'],
  ['«iterable»<int>', '«Bag»', 'unknown'],
  ['Map<int|«null», int|«null»>', 'Map<«int», «int»>', 'invariant invariant'],
  ['array{a: int, «z»: int}', 'array{a: 1, «...»}', 'cut'],
  ['array{a: int, «...»}', 'array{a: 1, «...»}', 'cut'],
  ["«'Shop\\\\Cart'»", "«'Shop…'»", 'cut'],
  ['array{a: int}', 'array{a: 1, «b: 2»}', 'extra-key'],
  ['callable(): mixed', "«'strlen'»", 'unknown'],
  ['array<int>', 'array<int>', 'unknown'],
])('%s against %s is left open', (expected, given, reasons) => check(expected, given, 'possible', reasons));

const NOT_COVARIANT = 'Template type T on class Box is not covariant. Learn more: https://phpstan.org/blog/x';

test.each([
  [
    'array{a: Tool, b: «Animal»}',
    'array{a: Saw, b: «Rock»}',
    'hierarchy',
    "Offset 'b' (Animal) does not accept type Rock.",
  ],
  [
    'object{a: Tool, b: int}',
    'object{a: Saw, b: «mixed»}',
    'mixed',
    'Property ($b) type int does not accept type mixed.',
  ],
  ['array{a: int, «z»: int, ...}', 'array{a: int, ...}', 'missing-key', "Array does not have offset 'z'."],
  ['array{a: int, ...}', 'array{a: int, «...»}', 'optional-key', "Array might not have offset 'z'."],
  [
    'array{a: array{b: int, ...}}|null',
    'array{a: array{b: int, «...»}}',
    'extra-member',
    "Type #1 from the union: Offset 'a' (array{b: int, ...}) does not accept type array{b: int, ...}: Offset 'z' (int) does not accept type int|null.",
  ],
  ['array{a: int}', 'array{a: «int»}', 'too-wide', "Offset 'a' (int<1, max>) does not accept type int."],
  ['list<Box<string>>', 'list<«Box<string>»>', 'invariant', NOT_COVARIANT],
  ['Pair<covariant Tool, Box<«Animal»>>', 'Pair<Saw, Box<«Dog»>>', 'invariant', NOT_COVARIANT],
])('the tip settles %s against %s', (expected, given, reasons, tip) => check(expected, given, 'fault', reasons, tip));

test('a fault that only the tip shows is told with its key and types', () => {
  const tip = "Offset 'z' (int) does not accept type int|null.";
  const { differences } = diffTypes(passing('array{a: int, ...}', 'array{a: int, ...}'), { tip });
  expect(differences.map(sentenceOf)).toEqual(['In key z: It may be `null`, which is not accepted.']);
});

test.each([
  passing('Collection<int>', 'Bag<string>'),
  passing('Collection<Animal>', 'Bag<Dog>'),
  passing('Collection<int, Dog>|null', 'Bag<Dog>'),
  passing('Box<list<Animal>>', 'Box<list<Dog>>'),
  'Expected type Animal, actual: Dog',
])('does not deny a subtype in %s', (message) => {
  expect(diffTypes(message).differences.map(sentenceOf).join()).not.toContain('is not a subtype');
});

test('any tip leaves at least one difference, marked inside the message', () => {
  const piece = fc.constantFrom(
    "Offset 'a' (",
    'Offset 0 (',
    'int',
    'Box<int>',
    ') does not accept type ',
    ': ',
    '.',
    '\n',
    "Array does not have offset 'b'.",
    NOT_COVARIANT,
  );
  const message = passing('array{a: Box<int>, b: Tool, ...}', 'array{a: Box<int>, b: Saw, ...}');
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 12 }), (pieces) => {
      const marks = diffTypes(message, { tip: pieces.join('') }).differences.flatMap((one) => one.marks);
      expect(marks.length).toBeGreaterThan(0);
      expect(marks.filter(({ end }) => end > message.length)).toEqual([]);
    }),
  );
});

test('a difference says where it is, with short names', () => {
  const [difference] = diffTypes(
    passing('list<array{owner: Shop\\User}>', 'list<array{owner: Shop\\User|Shop\\Guest}>'),
  ).differences;
  expect(difference.path).toEqual(['values', 'key owner']);
  expect(difference.text.join('')).toMatch('To PHPStan, Guest is not a subtype of User.');
});

test.each([
  'Method A::b() should return «E» but returns «G».',
  'Static property A::$b («E») does not accept default value of type «G».',
  'Constant A::B («E») does not accept value «G».',
  'Generator expects delegated TSend type «E», «G» given.',
  'ArrayAccess<string, «E»> does not accept «G».',
  'Default value of the parameter #1 $a («G») of method A::b() is incompatible with type «E».',
  'PHPDoc tag @param for parameter $a with type «G» is not subtype of native type «E».',
  'PHPDoc tag @var for constant A::B with type «E» is incompatible with value «G».',
  'Type «G» in generic type Box<int> in PHPDoc tag @var is not subtype of template type T of «E» of class Box.',
  'Return type («G») of method A::b() should be covariant with return type («E») of method C::b()',
  'Return type «G» of method A::b() is not covariant with tentative return type «E» of method C<int>::b().',
  'Parameter #1 $a («E») of method A::b() is not contravariant with parameter #1 $a («G») of method C::b().',
  'Type «E» of set hook parameter $v is not contravariant with type «G» of property A::$b.',
  'PHPDoc type «G» of property A::$b is not the same as PHPDoc type «E» of overridden property C::$b.',
  'Expected type «E», actual: «G»',
  'Argument 1 of f expects «E», but «G» provided',
])('tells expected from given in %s', (form) => {
  const { text, expected, given } = diffTypes(form.replace('«E»', 'int').replace('«G»', 'int|null'));
  expect([expected, given].map(({ start, end }) => text.slice(start, end))).toEqual(['int', 'int|null']);
});

test('an expected type that is given in words is compared too', () => {
  const { text, differences } = diffTypes(
    'Argument of an invalid type array|false supplied for foreach, only iterables are supported.',
  );
  expect(differences.flatMap(({ marks }) => marks.map(({ start, end }) => text.slice(start, end)))).toEqual(['false']);
});

test('types that must be the same differ also where one is narrower', () => {
  const [{ verdict, text }] = diffTypes('Expected type int|null, actual: int').differences;
  expect([verdict, text.join('')]).toEqual(['fault', 'The types must be the same, and differ at null.']);
});

test.each([
  'Cannot call method a() on null.',
  'Bag<int, string> does not accept int.',
  'Method A::b() should return Bag<int> but returns Bag<int,',
])('there is no pair in %s', (message) => {
  expect(diffTypes(message)).toBeNull();
});

test('gives up on types whose comparison would not end', () => {
  const nested = (inner) => `${'Box<'.repeat(60)}${inner}${'>'.repeat(60)}`;
  expect(diffTypes(passing(nested('Cat'), nested('Dog'))).differences[0].text).toEqual([
    'The types are too large to compare.',
  ]);
});

const around = (inner, wide, narrow) =>
  inner.map(([a, b]) => [wide.replace('§', () => a), narrow.replace('§', () => b)]);

/** A type, and one that is within it by construction. */
const { pair: fittingPairs } = fc.letrec((tie) => ({
  pair: fc.oneof(
    { maxDepth: 4 },
    fc.constantFrom(
      ['int', 'int<1, 5>'],
      ['int<0, max>', '3'],
      ['float', '1.5'],
      ['bool', 'true'],
      ['string', 'class-string<Cart>'],
      ['non-empty-string', 'lowercase-string&non-falsy-string'],
      ['numeric-string', "'12'"],
      ['object', '$this(Cart)'],
      ['Cart', 'static(Cart)'],
      ['Cart', 'Cart&Paid'],
      ['Suit', 'Suit::Hearts'],
      ['mixed', 'null'],
      ['mixed~null', 'int'],
      ['callable', 'Closure(): void'],
      ['Cart', 'T of Cart'],
      ['array', 'array{}'],
      ['Throwable', 'Exception'],
    ),
    around(tie('pair'), '(§)|resource', '§'),
    around(tie('pair'), 'array<int, §>', 'non-empty-list<§>'),
    around(tie('pair'), 'iterable<§>', 'array{a: §}'),
    around(tie('pair'), 'array{a?: §, b?: int}', 'array{a: §}'),
    around(tie('pair'), 'Box<covariant §>', 'Box<§>'),
    around(tie('pair'), 'callable(int): (§)', 'Closure(): (§)'),
    tie('pair').map(([wide, narrow]) => [`callable(${narrow}): void`, `Closure(${wide}): void`]),
  ),
}));

test('nothing is found against a type that fits', () => {
  fc.assert(
    fc.property(fittingPairs, fc.boolean(), ([wide, narrow], accepts) => {
      expect(compareTypes(parseType(wide).type, parseType(narrow).type, accepts)).toEqual([]);
    }),
    { numRuns: 1000 },
  );
});

test.each([
  ['DateTime, DateTimeImmutable', 'DateTimeImmutable is not DateTime.'],
  ['string, callable(): int', 'callable(): int may be a closure, which is not string.'],
  ['array{}, array{1}', 'The array must be empty, but has key 0.'],
])('says what is wrong with %s', (types, text) => {
  const [difference] = diffTypes(`Parameter #1 $a of function f expects ${types} given.`)!.differences;
  expect([difference.verdict, difference.text.join('')]).toEqual(['fault', text]);
});

test('a missing return type is not compared with a tentative mixed', () => {
  const message =
    'Return type mixed of method Bag::current() is not covariant with tentative return type mixed of method Iterator<mixed,mixed>::current().';
  expect(diffTypes(message)).toBeNull();
});

test.each([
  ['int', 'string', false],
  ['Animal', 'Rock', false],
  ['int', 'mixed', false],
  ['int', 'int|null', true],
  ['list<int>', 'list<string>', true],
  ['static(Cart)', 'Cart', true],
])('%s against %s says more than its message: %s', (expected, given, saysMore) => {
  expect(saysMoreThanMessage(diffTypes(passing(expected, given)))).toBe(saysMore);
});
