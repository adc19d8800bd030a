import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Source, textOf } from '../../files/source.ts';
import { nodeToJson } from '../../php/write-json.ts';
import { childAt, entriesOf } from '../../tree/node.ts';
import { toJson } from '../../tree/to-json.ts';
import { parseNeon } from './parse.ts';

const parse = (text) => parseNeon(new Source('test.neon', text));
const valueOf = (text) => toJson(parse(text).root);
const entity = (name, values) => ({ $entity: name, arguments: values });

const DOCUMENT = `# settings
parameters:
\tlevel: 6 # for now
\tpaths!: [src, 'my tests']
\tempty:
\tignoreErrors:
\t\t- message: "#^Caf\\u00e9\\\\.$#"
\t\t  count: 2
\t\t-
\t\t\tmessage: '''
\t\t\t\tone
\t\t\t\ttwo
\t\t\t'''
services:
\t- Mailer(host: %mail.host%)::warmUp(2024-01-31)
`;

describe('values', () => {
  test.each([
    ['', null],
    ['a:\n\t', { a: null }],
    ['two words  # note', 'two words'],
    ['[yes, No, OFF, oFF, Null, ~]', [true, false, false, 'oFF', null, '~']],
    ['[010, -0, .5, 2e2, 0x1f, 0o10, 0b11, 0X1, 1_0]', [10, 0, 0.5, 200, 31, 8, 3, '0X1', '1_0']],
    ['{no: 1, 0x0A: 2, 2.0: 3, 2024-01-01: 4}', { no: 1, 10: 2, 2: 3, '2024-01-01': 4 }],
    ['- a\n3: b\n- c\n0: d', { 0: 'd', 3: 'b', 4: 'c' }],
    ['a:\n- 1\n-\nb = 2', { a: [1, null], b: 2 }],
    ['- - x\n  - y: 1\n    z: 2', [['x', { y: 1, z: 2 }]]],
    ['(\n\ta\n\tb:\n\tc, d,\n)', { 0: 'a', b: null, 1: 'c', 2: 'd' }],
    ['[http://h:1/p#x, -v, ::f, a - b, C:\\d]', ['http://h:1/p#x', '-v', '::f', 'a - b', 'C:\\d']],
    ['{"a":-1,"b":"\\/"}', { a: -1, b: '/' }],
    [`['o''clock', '''', "\\\\", "\\"\\_\\xC3\\xA9\\ud83d\\ude42"]`, ["o'clock", "'", '\\', '"\u00a0é🙂']],
    ['"""\n\n    a\\tb\n  c\n"""', '\na\tb\n  c'],
    ["a: '''\n'''\nb: '''\n\tx\n'''", { a: "'''\nb: '''\n\tx" }],
    ['old (?)', entity('old', ['?'])],
    ['A(1) B::c', entity('!!chain', [entity('A', [1]), entity('B::c', [])])],
    ['2023-2-30 1:02:03.5 +2', { $date: '2023-03-02T01:02:03.500000+02:00' }],
    ['0000-00-00', { $date: '-0001-11-30T00:00:00+00:00' }],
    ['2023-01-02T03:04:05-00:00', { $date: '2023-01-02T03:04:05+00:00' }],
    ['a: b\rc\r\n', { a: 'bc' }],
  ])('%j', (text, expected) => expect(valueOf(text)).toEqual(expected));

  test('__proto__ is an ordinary key', () => {
    expect(Object.entries(valueOf('__proto__: {a: 1}'))).toEqual([['__proto__', { a: 1 }]]);
  });

  test('JSON keeps key order, floats and large integers', () => {
    const json = nodeToJson(parse('{9: 1.0, 2: 9223372036854775807, 1: 9223372036854775808, e: []}').root);
    expect(json).toBe('{\n  "9": 1.0,\n  "2": 9223372036854775807,\n  "1": 9.223372036854776e+18,\n  "e": []\n}');
  });

  test('any JSON document is NEON', () => {
    const emptied = (_, value) => (value && typeof value === 'object' ? { ...value } : value);
    fc.assert(
      fc.property(fc.jsonValue({ stringUnit: 'grapheme' }), fc.constantFrom(0, 2, '\t'), (value, indent) => {
        const text = JSON.stringify(value, null, indent);
        expect(JSON.parse(nodeToJson(parse(text).root), emptied)).toEqual(JSON.parse(text, emptied));
      }),
    );
  });
});

describe.each(['\n', '\r\n', '\r\r\n'])('ranges with %j', (lineEnd) => {
  const text = DOCUMENT.replaceAll('\n', lineEnd);
  const { root } = parse(text);

  test('cover each value and nothing around it', () => {
    const written = (...path) => textOf(childAt(root, ...path)).replaceAll(lineEnd, '\n');
    expect(written('parameters', 'level')).toBe('6');
    expect(written('parameters', 'paths!')).toBe("[src, 'my tests']");
    expect(written('parameters', 'empty')).toBe('');
    expect(written('parameters', 'ignoreErrors', 0)).toBe('message: "#^Caf\\u00e9\\\\.$#"\n\t\t  count: 2');
    expect(written('parameters', 'ignoreErrors', 1, 'message')).toMatch(/^'''\n.*'''$/s);
    expect(written('services', 0)).toBe('Mailer(host: %mail.host%)::warmUp(2024-01-31)');
  });

  test('cover each key, and start at the dash of a bullet', () => {
    const keys = entriesOf(childAt(root, 'parameters')).map(({ start, keyEnd }) => text.slice(start, keyEnd));
    expect(keys).toEqual(['level', 'paths!', 'empty', 'ignoreErrors']);
    const bullets = entriesOf(childAt(root, 'parameters', 'ignoreErrors'));
    expect(bullets.map(({ start, keyEnd }) => text.slice(start, keyEnd + 1))).toEqual(['-', '-']);
  });
});

describe('faults', () => {
  test.each([
    ['a: 1\r\nb: 2\r\na: 3', 3, 1, "Duplicated key 'a'"],
    [
      `${'abcdefghijklmnop'
        .split('')
        .map((key) => `${key}: 1\n`)
        .join('')}o: 2`,
      17,
      1,
      "Duplicated key 'o'",
    ],
    ['a:\n\t\tb: 1\n\tc: 2', 3, 2, 'Bad indentation'],
    ['a:\n\t- b: 1\n\t\tc: 2', 3, 3, 'tabs and spaces'],
    ['a: 1\nword\n', 2, 5, 'Unexpected end of line'],
    ['a: x=y', 1, 5, 'in quotes'],
    ['[a\n, b]', 2, 1, "Unexpected ','"],
    ['a: [1\nb: 2', 1, 4, 'never closed'],
    ["a: 'x\nb: 'y'", 1, 4, 'not closed'],
    ['a: "\\d"', 1, 4, 'Invalid escape sequence \\d'],
    ['a: "\\udc00"', 1, 4, 'surrogate'],
    ["a: ''' \n\tx\n'''", 1, 4, 'not even a space'],
    ['[a]: 1', 1, 1, 'Unacceptable key'],
    ['a: 2024-13-01', 1, 4, 'no valid date'],
    ['a: 2024-1-1T1:00:00.5', 1, 4, 'no valid date'],
    ['a: 2024-01-01 01:00:00+01:60', 1, 4, 'no valid date'],
    ['a:\n<<<<<<< ours\n\tb: 1\n=======\n\tb: 2\n>>>>>>> theirs\n', 2, 1, 'merge conflict'],
    ['['.repeat(100_000), 1, 257, 'limit of 256'],
    ['- '.repeat(100_000), 1, 513, 'limit of 256'],
  ])('%#', (text, line, column, cause) => {
    const problem = { severity: 'error', line, column, message: expect.stringContaining(cause) };
    expect(parse(text)).toMatchObject({ root: null, problems: [problem] });
  });

  test('lines that end in a carriage return alone are read, with a warning', () => {
    const { root, problems } = parse(DOCUMENT.replaceAll('\n', '\r'));
    expect(toJson(root)).toEqual(valueOf(DOCUMENT));
    expect(problems).toMatchObject([{ severity: 'warning' }]);
  });

  test('a mutated document gives a value or a located problem', () => {
    const edit = fc.tuple(
      fc.nat(DOCUMENT.length),
      fc.nat(4),
      fc.constantFrom('', "'''\n", ...'\n\r\t -:=,#\\"\'[]{}()`0'.split('')),
    );
    fc.assert(
      fc.property(fc.array(edit, { minLength: 1, maxLength: 5 }), (edits) => {
        const text = edits.reduce((all, [at, cut, put]) => all.slice(0, at) + put + all.slice(at + cut), DOCUMENT);
        const { root, problems } = parse(text);
        const crlf = parse(text.replaceAll('\n', '\r\n')).root;
        expect(crlf && toJson(crlf)).toEqual(root && toJson(root));
        if (root) expect(root.end).toBeLessThanOrEqual(text.length);
        else expect(problems[0].line).toBeGreaterThan(0);
      }),
      { numRuns: 3000 },
    );
  });
});
