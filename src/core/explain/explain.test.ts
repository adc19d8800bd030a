import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { findEntry, SHELVES } from './catalogue/catalogue.ts';
import { expandChoices, expandIdentifiers } from './choices.ts';
import { explain } from './explain.ts';
import { LOWEST_LEVELS } from './lowest-levels.ts';
import { WORDING_ROWS } from './wordings/match.ts';

const about = (message, identifier = null, ignorable = true) => explain({ message, identifier, ignorable });
const plain = (phrases) => phrases?.map(({ text }) => text).join('') ?? '';
const examples = (message) => about(message).fixes.flatMap(({ code }) => code ?? []);
const argument = (expected, given) => `Parameter #1 $a of function f expects ${expected}, ${given} given.`;

function everything({ meaning, reportedBy, fixes, hints }) {
  const advice = [...fixes, ...hints].flatMap(({ text, code }) => [plain(text), code]);
  return [plain(meaning), plain(reportedBy), ...advice].join('\n');
}

test('fills in the names of the message, with namespaces folded', () => {
  const message =
    'Parameter #2 $lines of static method Shop\\Invoice::of() expects array<int, Shop\\Line>, string given.';
  const explanation = about(message, 'argument.type');
  expect(plain(explanation.meaning)).toBe('Invoice::of() needs array<int, Line> for $lines, but is passed string.');
  expect(explanation.meaning[0]).toEqual({ kind: 'name', text: 'Invoice::of()', full: 'Shop\\Invoice::of()' });
  expect(explanation).toMatchObject({
    inferred: false,
    link: 'https://phpstan.org/error-identifiers/argument.type',
    ignore: { code: '// @phpstan-ignore argument.type (reason)' },
  });
});

test('keeps as much of two namespaces as tells the classes apart', () => {
  expect(plain(about(argument('App\\Entity\\User', 'App\\Dto\\User')).meaning)).toMatch(/Entity\\User .* Dto\\User\.$/);
});

test('does not cut a message at words inside a string type', () => {
  const { meaning } = about("Method A::b() should return 'x but returns y' but returns int.");
  expect(plain(meaning)).toContain("promises 'x but returns y', but here it returns int.");
});

test('still reads as a sentence with an identifier alone', () => {
  expect(plain(about('', 'missingType.parameter').meaning)).toMatch(/^The parameter of the function has no type/);
});

describe('a guard', () => {
  test('throws only where the code throws already, and names classes in full', () => {
    expect(examples('Cannot call method total() on Shop\\Cart|null.')).toEqual([
      'if ($value === null) {\n    throw new \\UnexpectedValueException();\n}',
      'assert($value !== null);',
    ]);
    expect(examples(argument('int', 'int|null'))[0]).not.toContain('throw new');
  });

  test.each([
    ['string', 'string|false', '$value !== false'],
    ['int', 'mixed', 'is_int($value)'],
    ['int<1, max>', 'mixed', 'is_int($value) && $value >= 1'],
    ['Shop\\Cart|null', 'mixed', '$value instanceof \\Shop\\Cart || $value === null'],
    ['Shop\\Cart|null', 'object', '$value instanceof \\Shop\\Cart'],
    ['Shop\\Cart', 'Shop\\Cart|Shop\\Quote', '$value instanceof \\Shop\\Cart'],
    ['string', 'array<int, string>|string', '!is_array($value)'],
    ['int<1, max>', 'int', '$value >= 1'],
    ['int<1, 9>', 'int<1, max>', '$value <= 9'],
    ['non-empty-string', 'string', "$value !== ''"],
    ['non-empty-string', 'string|null', "$value !== null && $value !== ''"],
    ["'a'|'b'", 'string', "in_array($value, ['a', 'b'], true)"],
    ['class-string<Shop\\Cart>', 'string', 'is_a($value, \\Shop\\Cart::class, true)'],
    ['non-empty-list<int>', 'list<int>', '$value !== []'],
  ])('to %s from %s tests only what is open', (expected, given, test) => {
    expect(examples(argument(expected, given))).toContain(`assert(${test});`);
  });

  test.each([
    ['int', 'string'],
    ['int<0, max>', '-5'],
    ['int<1, max>', 'int<min, 0>'],
    ['string', 'Shop\\Cart'],
    ['Shop\\Order', 'Shop\\Cart'],
    ['DateTimeImmutable|null', 'int<1, max>'],
    ['int', "'7'|array{id: int}|Shop\\Cart"],
    ['list<int>', 'array<int, string>'],
    ['list<int>', 'mixed'],
  ])('to %s from %s is not offered', (expected, given) => {
    expect(examples(argument(expected, given))).toEqual([]);
  });

  test('gives way to a conversion that loses nothing', () => {
    expect(examples(argument('string', 'int|string'))).toEqual(['(string) $value']);
    expect(examples(argument('list<int>', 'array<string, int>'))).toEqual(['array_values($value)']);
  });

  test('is for the operand at fault', () => {
    expect(examples('Binary operation "." between string and array|string results in an error.')).toContain(
      'assert(!is_array($value));',
    );
  });
});

test.each([
  ['an if condition', 'array<int, string>', '$value !== []'],
  ['an if condition', 'int|null', '$value !== 0 && $value !== null'],
  ['an if condition', 'Shop\\Cart|null', '$value !== null'],
  ['a negated boolean', 'string', "$value === '' || $value === '0'"],
  ['an if condition', 'mixed', undefined],
])('spells out %s of type %s', (place, type, code) => {
  expect(examples(`Only booleans are allowed in ${place}, ${type} given.`)[0]).toBe(code);
});

test('tells a relation that it wants $this', () => {
  const relation = 'Illuminate\\Database\\Eloquent\\Relations\\HasMany';
  const message = `Method App\\Order::lines() should return ${relation}<App\\Line, App\\Order> but returns ${relation}<App\\Line, $this(App\\Order)>.`;
  expect(examples(message)).toEqual([`/** @return \\${relation}<\\App\\Line, $this> */`]);
});

test('cuts a long name before its member', () => {
  const { meaning } = about(`Method Shop\\${'Long'.repeat(20)}::total() should return int but returns string.`);
  expect(meaning[0].text).toMatch(/^Long\w+…::total\(\)$/);
});

test.each([
  ['Function f() has no return type specified.', 'Reported from level 6 on.'],
  ['Function f not found.', 'Reported at every level.'],
  ['Call to an undefined method A::b().', 'Reported from level 2 on, and sooner if the object is $this.'],
  [
    'Cannot clone mixed.',
    'Reported from level 9 on if the value is declared mixed, and at level 10 if its type is missing.',
  ],
  ['Loose comparison via "==" is not allowed.', 'Reported by phpstan/phpstan-strict-rules.'],
  [
    'Access to an uninitialized property A::$b.',
    'Reported when checkUninitializedProperties is on. No level alone reports it.',
  ],
  [argument('Shop\\Order', 'Shop\\Draft|null'), 'By its types, most likely reported from level 8 on.'],
  ['Variable $total is never read.', 'Reported with bleeding edge on. No level alone reports it.'],
  ['Service "mailer" is private.', 'Reported by phpstan/phpstan-symfony.'],
])('says what reports %j', (message, source) => {
  expect(plain(about(message).reportedBy)).toBe(source);
});

test('marks an inferred identifier, and names none where several fit', () => {
  expect(about('Undefined variable: $a')).toMatchObject({ identifier: 'variable.undefined', inferred: true });
  const shared = about('Cannot use ++ on mixed.');
  expect(shared).toMatchObject({ identifier: null, inferred: true, link: null, ignore: { code: null } });
  expect(plain(shared.meaning)).toContain('needs a number');
  expect(about('Something new.')).toMatchObject({ inferred: false, meaning: null, ignore: null });
});

test('gives no ignore comment for what cannot be ignored', () => {
  expect(about('Class A extends unknown class B.', 'class.notFound', false).ignore.code).toBeNull();
  expect(about('Syntax error, unexpected EOF on line 3').ignore.code).toBeNull();
});

test('links only to identifiers that phpstan.org documents', () => {
  const links = ['empty.notAllowed', 'shipmonk.deadMethod', 'acme.rule', 'argument.madeUp', 'MixedAssignment'].map(
    (identifier) => about('', identifier).link,
  );
  expect(links).toEqual(['https://phpstan.org/error-identifiers/empty.notAllowed', null, null, null, null]);
});

test('an identifier that would break out of a comment gets none', () => {
  expect(about('', 'a.b\nexit();').ignore).toBeNull();
  expect(about('', 'MixedA */ exit();').ignore).toBeNull();
});

const LOG = 'of logger method Psr\\Log\\LoggerInterface::info()';

test.each([
  ['Access to an undefined property Shop\\HasLines::$lines.', '@phpstan-require-extends'],
  [argument('Shop\\Box<Shop\\Item>', 'Shop\\Box<Shop\\Book>'), '@template-covariant'],
  [
    'Template type T is declared as covariant, but occurs in contravariant position in parameter item of method Box::put().',
    'write covariant before',
  ],
  ['Parameter #1 $item of method Box<covariant Item>::put() expects never, Book given.', 'call-site variance'],
  ['Condition "int is string" in conditional return type is always false.', 'one branch is dead'],
  ['Function f() should return ($a is true ? int : string) but returns bool.', 'settled for each call'],
  [
    "Method A::pay() throws checked exception Shop\\Declined but it's missing from the PHPDoc @throws tag.",
    '@throws \\Shop\\Declined',
  ],
  [
    "Function pay() throws checked exception Declined but it's missing from the PHPDoc @throws tag.",
    'exceptionTypeResolver!',
  ],
  [
    'Parameter #1 $callback of function array_map expects (callable(int): mixed)|null, Closure(string): int given.',
    'The closure passed as $callback',
  ],
  ["Offset 'sku' does not exist on array{}.", 'The array is empty'],
  ['Method A::b() should return array<string, int> but returns array<string, mixed>.', 'elements are mixed'],
  ['Ignored error pattern #^x$# was not matched in reported errors.', 'Delete the entry'],
  ['Access to an undefined property App\\Models\\User::$email.', 'Add a @property tag'],
  ['Access to an undefined property App\\Http\\Resources\\UserResource::$email.', '@mixin'],
  ['Call to an undefined method Illuminate\\Database\\Eloquent\\Builder::paid().', 'Larastan'],
  ['Function add_action not found.', 'szepeviktor/phpstan-wordpress'],
  ['Cannot access property $name on array|WP_Error|WP_Term.', 'is_wp_error'],
  ['Parameter #1 $text of function esc_html expects string, mixed given.', 'apply_filters()'],
  ['Unused Shop\\Cart::total', 'removeDeadCode'],
  ['Unused Shop\\Cart::total (all usages excluded by tests excluder)', 'together with its tests'],
  ['Property Shop\\Cart::$note is never read', 'No live code reads Cart::$note'],
  [`Parameter $message ${LOG} should not includes double braces. - {{id}}`, '{{id}} has double ones'],
  [`Parameter $context ${LOG} is required, when placeholder braces exists - {id}`, 'passes no context'],
  [
    `Parameter $context ${LOG} requires 'exception' key. Current scope has Throwable variable - $e`,
    "['exception' => $e]",
  ],
  [
    'Shop\\Order::__construct cannot be called from Shop\\Cart, it can only be called from its friend(s): Shop\\Factory',
    'only from Factory',
  ],
  ['Argument 1 has Shop\\Smtp injected, instead use Shop\\Mailer', 'Declare the parameter as Mailer'],
  ['Shop\\Pending can not extend Shop\\Result', '#[Sealed]'],
])('%s', (message, advice) => {
  expect(everything(about(message))).toContain(advice);
});

test.each([
  ['Generic.Files.LineLength.TooLong', 'lineLimit', '// phpcs:ignore Generic.Files.LineLength.TooLong -- reason'],
  [
    'WordPress.Security.EscapeOutput.OutputNotEscaped',
    'esc_html',
    '// phpcs:ignore WordPress.Security.EscapeOutput.OutputNotEscaped -- reason',
  ],
  ['PossiblyNullReference', 'may be null', '/** @psalm-suppress PossiblyNullReference */'],
])('explains %s in its own tool’s terms', (identifier, advice, comment) => {
  const explanation = about('Anything', identifier);
  expect(everything(explanation)).toContain(advice);
  expect(explanation.ignore.code).toBe(comment);
});

describe('the catalogue', () => {
  const wordings = WORDING_ROWS.flatMap(([, ...messages]) => messages.flatMap(expandChoices));

  test('has an entry for each identifier that has a level or a wording', () => {
    const lists = [...Object.values(LOWEST_LEVELS), ...WORDING_ROWS.map(([list]) => list)];
    expect(lists.flatMap(expandIdentifiers).filter((identifier) => !findEntry(identifier, ''))).toEqual([]);
  });

  test('has no entry that an earlier one hides', () => {
    const entries = SHELVES.flatMap((shelf) => shelf.entries).filter((entry) => !entry.when);
    const isHidden = (entry) => expandIdentifiers(entry.for).every((one) => findEntry(one, '').entry !== entry);
    expect(entries.filter(isHidden).map((entry) => entry.for)).toEqual([]);
  });

  test('leaves no slot unfilled and no backtick unpaired', () => {
    for (const entry of SHELVES.flatMap((shelf) => shelf.entries)) {
      const texts = [entry.meaning, ...entry.fixes.map((fix) => (Array.isArray(fix) ? fix[0] : fix))];
      for (const text of texts.filter((one) => typeof one === 'string'))
        expect(text.split('`').length % 2, text).toBe(1);
      expect(everything(about('', expandIdentifiers(entry.for)[0]))).not.toMatch(/\{[a-z]+\}/);
    }
  });

  test('has no code that names a class or variable of its own invention', () => {
    const fixes = SHELVES.flatMap((shelf) => shelf.entries).flatMap((entry) => entry.fixes);
    const samples = fixes.flatMap((fix) => (Array.isArray(fix) ? fix[1] : []));
    expect(samples.filter((code) => /\$\w|(?<!#\[)\b[A-Z]\w+/.test(code))).toEqual([]);
  });

  test('takes any text in the parts of any wording', () => {
    const parts = fc.oneof(fc.string(), fc.constantFrom("'", 'A|', 'array{', '`', '{given}', '$&', '\n', 'A\\B<'));
    fc.assert(
      fc.property(fc.constantFrom(...wordings), fc.infiniteStream(parts), (wording, values) => {
        const { meaning } = about(wording.replace(/\{[a-z]*\}/g, () => values.next().value));
        expect(plain(meaning)).not.toContain('undefined');
      }),
      { numRuns: 500 },
    );
  });
});
