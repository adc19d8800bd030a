import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { compilePattern } from './compile.ts';
// Each answer is that of PCRE2 10.42.
import answers from './fixtures/answers.json';
import { anchoredLiteral, pregQuote } from './literal.ts';
import { pregMatch, pregReplace } from './preg.ts';
import { walk } from './tree.ts';

function matcherOf(pattern) {
  const compiled = compilePattern(pattern);
  expect(compiled).toMatchObject({ status: 'ok' });
  return compiled.matcher;
}

describe('as PCRE', () => {
  test.each(answers.filter((row) => 'subject' in row))('$pattern on $subject', ({ pattern, subject, matches }) => {
    const matcher = matcherOf(pattern);
    expect(matcher.test(subject)).toBe(matches !== false);
    const found = pregMatch(matcher, subject);
    expect(found && [...found].filter(([key]) => typeof key === 'number').map(([, text]) => text)).toEqual(matches);
  });

  test.each(answers.filter((row) => 'reason' in row))('refuses $pattern', ({ pattern, reason, offset }) => {
    const message = `Compilation failed: ${reason} at offset ${offset}`;
    expect(compilePattern(pattern)).toEqual({ status: 'invalid', reason, offset, message });
  });
});

test.each(['(a(b))', '{ab{1}}', ' \n/ab/', '#ab#i \n', '~a\\~?b~'])('reads the delimiters of %j', (pattern) => {
  expect(matcherOf(pattern).test('ab')).toBe(true);
});

test.each([
  ['', 'Empty regular expression'],
  ['Call to', 'Delimiter must not be alphanumeric, backslash, or NUL'],
  ['#open\\#', "No ending delimiter '#' found"],
  ['(a(b)', "No ending matching delimiter ')' found"],
  ['#Parameter #1#', "Unknown modifier '1'"],
])('PHP itself refuses %j', (pattern, message) => {
  expect(compilePattern(pattern)).toMatchObject({ status: 'invalid', message, offset: null });
});

test.each([
  '/a(*COMMIT)b/',
  '/(?C1)a/',
  '/\\p{Bidi_Class=L}/u',
  '/(?=a(*SKIP))/',
  '/(a)(?<=\\1)/',
  '/(abc){30000}/',
  '/(:bb|:\\1?)/',
  '/(.(?R)x)|/',
  '/\\R*\\s+x/',
])('declines %s', (pattern) => {
  expect(compilePattern(pattern).status).toBe('unsupported');
});

test('the tree has the top-level branches, and each node as it was written', () => {
  const { tree } = compilePattern('#a()|(b|c)$x#');
  expect(tree.branches.map((branch) => branch.map((node) => node.kind))).toEqual([
    ['char', 'group'],
    ['group', 'anchor', 'char'],
  ]);
  expect([...walk(tree.branches)].find((node) => node.kind === 'anchor').written).toBe('$');
});

describe('a pattern that does not end', () => {
  test.each([
    ['/^(\\w+\\s?)+$/', `${'word'.repeat(20)}!`, 'it backtracks too much'],
    ['/^.*.*.*.*.*.*\\d$/', `1${'x'.repeat(200)}`, 'it backtracks too much'],
    ['/(?:(?:(?:){9}){9}){9}(a*)*b$/', `b${'a'.repeat(60)}`, 'it backtracks too much'],
    ['/((?1))/', 'x', 'it calls itself without moving on'],
    ['/(x(?>(?1))?)/', 'x'.repeat(5000), 'it recurses too deeply'],
  ])('%s is stopped', (pattern, subject, reason) => {
    const matcher = matcherOf(pattern);
    expect(matcher.test(subject)).toBeNull();
    expect(matcher.gaveUp).toBe(reason);
  });

  test('stays stopped, but still rules out what lacks its fixed text', () => {
    const matcher = matcherOf('/^Call (\\w+\\s?)+$/');
    expect(matcher.test('Call me')).toBe(true);
    expect(matcher.test(`Call ${'x'.repeat(80)}!`)).toBeNull();
    expect([matcher.test('Call me'), matcher.test('Access')]).toEqual([null, false]);
  });

  test('is stopped when it is costly on every subject, though never too costly on one', () => {
    const matcher = matcherOf('/^(\\w+\\s?)+$/');
    const verdicts = Array.from({ length: 1000 }, () => matcher.test(`${'x'.repeat(14)}!`));
    expect([verdicts[0], verdicts.at(-1)]).toEqual([false, null]);
  });

  test('an honest pattern is not stopped by a long subject', () => {
    expect(matcherOf('/^(?:[a-z]|\\d)+$/').test('a1'.repeat(50_000))).toBe(true);
  });
});

test('preg_match lists names before numbers and leaves out unset groups at the end', () => {
  const found = pregMatch(matcherOf('/(x)?(?<host>\\w+)(:\\d+)?/'), 'db');
  expect([...found]).toEqual([
    [0, 'db'],
    [1, ''],
    ['host', 'db'],
    [2, 'db'],
  ]);
});

test.each([
  ['/(\\w+)@(\\w+)/', '$2:${1}1:\\1', 'a@b c@d', -1, 'b:a1:a d:c1:c'],
  ['/\\s+/', '-', 'a b  c', 1, 'a-b  c'],
  ['/x*/', '-', 'axb', -1, '-a--b-'],
  ['/x??/', '-', 'x', -1, '---'],
  ['//u', '-', 'äö', -1, '-ä-ö-'],
  ['/a/', '\\$0\\\\$0$9$', 'a', -1, '$0\\a$'],
  ['/^a/', '', 'aaa', -1, 'aa'],
  ['/^./', '', 'ä', -1, null],
])('preg_replace(%j, %j, %j, %d)', (pattern, replacement, subject, limit, result) => {
  expect(pregReplace(matcherOf(pattern), replacement, subject, limit)).toBe(result);
});

describe('literals', () => {
  test('preg_quote escapes what PHP escapes', () => {
    expect(pregQuote('Foo::bar($a[-1]) <b> #1 a/b\0')).toBe('Foo\\:\\:bar\\(\\$a\\[\\-1\\]\\) \\<b\\> \\#1 a/b\\000');
    expect([pregQuote('a/b', '/'), pregQuote('a#b', '#')]).toEqual(['a\\/b', 'a\\#b']);
  });

  test.each(['#^a.$#', '#^a$#i', '#a$#', '#^a\\$#', '#^a\\d$#', '#^a|b$#', '#^a#b$#', '#^a{2}$#', 'x^a$x'])(
    '%s is no anchored literal',
    (pattern) => expect(anchoredLiteral(pattern)).toBeNull(),
  );

  test('any quoted text reads back, and matches itself alone', () => {
    const texts = fc.oneof(fc.string(), fc.string({ unit: 'grapheme' })).filter((text) => !text.includes('\0'));
    fc.assert(
      fc.property(texts, (text) => {
        const pattern = `#^${pregQuote(text, '#')}$#`;
        expect(anchoredLiteral(pattern)).toBe(text);
        expect([text, `${text}\n`, `${text}x`].map((subject) => matcherOf(pattern).test(subject))).toEqual([
          true,
          true,
          false,
        ]);
      }),
    );
  });
});

const subjects = fc.string({ unit: fc.constantFrom('a', 'b', 'B', ' ', '\n', 'é'), maxLength: 6 });

test('RegExp and the prefilter give the verdict of the step-counting matcher', () => {
  const { branches } = fc.letrec((tie) => ({
    branches: fc.array(tie('sequence'), { minLength: 1, maxLength: 2 }).map((parts) => parts.join('|')),
    sequence: fc.array(tie('item'), { maxLength: 4 }).map((parts) => parts.join('')),
    item: fc.oneof(
      { maxDepth: 2 },
      fc
        .tuple(fc.constantFrom('a', 'b', 'é', '.', '\\w', '\\s', '[^a]'), fc.constantFrom('', '', '*', '+?', '{2}'))
        .map((parts) => parts.join('')),
      fc.constantFrom('^', '$', '\\b', '\\z', '(?i)'),
      fc
        .tuple(fc.constantFrom('(', '(?=', '(?!'), tie('branches'), fc.constantFrom(')', ')?'))
        .map((parts) => parts.join('')),
    ),
  }));
  fc.assert(
    fc.property(branches, fc.subarray(['i', 'm', 's', 'u', 'A', 'D']), subjects, (body, flags, subject) => {
      const matcher = matcherOf(`/${body}/${flags.join('')}`);
      expect(matcher.test(subject)).toBe(pregMatch(matcher, subject) !== false);
    }),
    { numRuns: 500 },
  );
});

test('a mangled pattern gets a verdict or a located refusal, and never throws', () => {
  const fragments = fc.constantFrom(
    '',
    '(',
    ')',
    '[',
    ']',
    '\\',
    '{',
    '|',
    '*',
    '?',
    '(?',
    '(?<',
    '\\g',
    '\\p{',
    'é',
    '-',
  );
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(2), fragments), { minLength: 1, maxLength: 3 });
  fc.assert(
    fc.property(fc.constantFrom(...answers), edits, subjects, ({ pattern }, changes, subject) => {
      const mangled = changes.reduce((text, [place, cut, fragment]) => {
        const at = place % (text.length + 1);
        return text.slice(0, at) + fragment + text.slice(at + cut);
      }, pattern);
      const compiled = compilePattern(mangled);
      if (compiled.status === 'ok') expect([true, false, null]).toContain(compiled.matcher.test(subject));
      else expect(compiled.offset ?? 0).toBeLessThanOrEqual(new TextEncoder().encode(mangled).length);
    }),
    { numRuns: 3000 },
  );
});
