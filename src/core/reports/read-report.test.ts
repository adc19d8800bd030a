import fc from 'fast-check';
import { gzipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { LIMITS } from '../base/limits.ts';
import { encodeText } from '../files/text.ts';
import { fixture, read, tryRead } from './fixtures/read.ts';
import { gunzip } from './gunzip.ts';
import { readReport } from './read-report.ts';
import { errorsOf } from './report.ts';

const ERRORS = [
  {
    file: 'src/Billing/Invoice.php',
    line: 16,
    message:
      "Parameter #2 $terms of method Shop\\Billing\\Invoice::issue() expects array{days: int}, array{days: '14'} given.",
    identifier: 'argument.type',
    tip: "Offset 'days' (int) does not accept type string.",
  },
  {
    file: 'src/Billing/Invoice.php',
    line: 30,
    message: 'Cannot call method total() on Shop\\Order|null.',
    identifier: 'method.nonObject',
  },
  {
    file: 'src/Größe/old cart.php',
    line: 7,
    message: 'Call to deprecated method sum() of class Shop\\Cart:\nUse "total" <since 2.0> & drop this call.',
    identifier: 'method.deprecated',
  },
  {
    file: 'src/Stamps.php',
    context: 'Shop\\Order',
    line: 11,
    message: 'Property Shop\\Order::$at (DateTimeImmutable|null) does not accept int<1, max>.',
    identifier: 'assign.propertyType',
  },
];
const GENERAL = ['Ignored error pattern #^Dead catch$# was not matched in reported errors.'];

const PHPSTAN = [
  { name: 'json', format: 'json', root: '/app/', lacks: [] },
  { name: 'pretty', format: 'json', root: '/app/', lacks: [] },
  { name: 'table', format: 'table', root: '', lacks: ['exact messages'] },
  { name: 'raw', format: 'raw', root: '/app/', lacks: ['tips'] },
  { name: 'checkstyle', format: 'checkstyle', root: '', lacks: ['contexts', 'tips'] },
  { name: 'junit', format: 'junit', root: '', lacks: ['identifiers', 'tips'] },
  { name: 'github', format: 'github', root: '', lacks: ['identifiers', 'tips'] },
  { name: 'gitlab', format: 'gitlab', root: '', lacks: ['tips'] },
  { name: 'teamcity', format: 'teamcity', root: '', lacks: [] },
];
const ALL = [...PHPSTAN.map(({ name }) => name), 'phpcs-full', 'phpcs-json', 'phpcs-checkstyle', 'psalm', 'sarif'];

const bytesOf = (text) => new TextEncoder().encode(text);
const eachLine = (prefix) => (text) => text.replace(/^(?=.|\n)/gm, prefix);

test.each(PHPSTAN)('reads $name with all that it keeps', async ({ name, format, root, lacks }) => {
  const report = await read(fixture(name));
  expect(report).toMatchObject({ format, tool: 'phpstan', general: GENERAL, lacks, skipped: [], cut: null });
  expect(errorsOf(report)).toEqual(
    ERRORS.map(({ file, line, message, identifier, tip = null, context = null }) => ({
      file: root + file,
      line,
      message,
      identifier: lacks.includes('identifiers') ? null : identifier,
      tip: lacks.includes('tips') ? null : tip,
      context: lacks.includes('contexts') ? null : context,
      ignorable: true,
      warning: false,
    })),
  );
});

test.each(['phpcs-full', 'phpcs-json', 'phpcs-checkstyle'])('reads %s', async (name) => {
  const report = await read(fixture(name));
  expect(report).toMatchObject({ tool: 'phpcs', paths: ['/app/src/Cart.php'], cut: null });
  expect(errorsOf(report)).toMatchObject([
    { line: 3, message: 'Expected 1 space after IF keyword; 0 found', warning: false },
    {
      line: 12,
      message: 'Line exceeds 120 characters; contains 131 characters',
      identifier: 'Generic.Files.LineLength.TooLong',
      warning: true,
    },
  ]);
});

test('reads Psalm', async () => {
  expect(errorsOf(await read(fixture('psalm')))).toMatchObject([
    { file: '/app/src/Cart.php', line: 9, identifier: 'InvalidReturnType', warning: false },
    { line: 20, message: 'Parameter $id has no provided type', warning: true },
  ]);
});

test('reads SARIF, with its references followed and suppressed results left out', async () => {
  const report = await read(fixture('sarif'));
  expect(report.general).toEqual(['The run ran out of memory.']);
  expect(errorsOf(report)).toMatchObject([
    { file: 'C:/shop/src/old cart.php', line: 4, identifier: 'phpstan.parse', ignorable: false },
    { file: '/app/b.php', message: 'Undefined variable: $id', identifier: 'variable.undefined', warning: true },
  ]);
});

const NOISE = `PHP Deprecated:  Using \${var} in strings is deprecated, use {$var} instead in /app/vendor/a.php on line 2
Note: Using configuration file /app/phpstan.neon.
  0/4 [░░░░]   0%\x1b[1G\x1b[2K 4/4 [▓▓▓▓] 100%

`;
const INSTRUCTIONS = `
Instructions for interpreting errors
---------

Each error has an associated identifier, like \`argument.type\`
Do not add type casts just to silence errors.
`;

const FORMS = {
  'a byte-order mark': (text) => `\ufeff${text}`,
  'UTF-16 and CRLF': (text) => encodeText(text.replaceAll('\n', '\r\n'), { encoding: 'utf-16le', bom: true }),
  'no final line break': (text) => text.trimEnd(),
  'no-break spaces': (text) => text.replace(/ (?= )/g, '\xa0'),
  gzip: (text) => gzipSync(bytesOf(text)),
  'notices and a progress bar': (text) => NOISE + text,
  'the instructions': (text) => `${INSTRUCTIONS}\n${text}\n${INSTRUCTIONS}`,
  'a shell prompt and a failed script': (text) =>
    `$ composer analyse\n${text}\nScript analyse returned with error code 1\n`,
  'GitHub timestamps': eachLine('2025-03-04T10:20:30.1234567Z '),
  'the job names of gh': eachLine('lint\tRun PHPStan\t2025-03-04T10:20:30.1234567Z '),
  'Jenkins timestamps': eachLine('[2025-03-04T10:20:30.123Z] '),
  'docker compose': eachLine('php-1  | '),
  'a named container in CI': eachLine('2025-03-04T10:20:30Z php  | '),
  'one step of a long log': (text) => 'Installing\n'.repeat(200) + eachLine('php-1  | ')(text),
  "GitHub's page": eachLine('Tue, 04 Mar 2025 10:20:30 GMT '),
  "Jenkins' page": eachLine('10:20:30  '),
  "TeamCity's log": eachLine('[10:20:30]W:\t [Step 1/2] '),
  Bamboo: eachLine('build\t04-Mar-2025 10:20:30\t'),
  Buildkite: eachLine('\x1b_bk;t=1741083630000\x07'),
  Kubernetes: eachLine('2025-03-04T10:20:30.123456789Z stdout F '),
  Ant: eachLine('     [exec] '),
  'a quoted mail': eachLine('> '),
};

describe.each(Object.entries(FORMS))('with %s', (_, change) => {
  test.each(ALL)('%s reads the same', async (name) => {
    const clean = await read(fixture(name));
    const report = await read(change(fixture(name)));
    expect(errorsOf(report)).toEqual(errorsOf(clean));
    expect(report).toMatchObject({ general: clean.general, cut: null });
  });
});

test('says what it skipped', async () => {
  expect((await read(`${NOISE}${fixture('json')}${INSTRUCTIONS}\nBye\n`)).skipped).toEqual([
    'terminal colours',
    '1 PHP notice',
    'the note on the config file',
    'a progress bar',
    'the instructions for interpreting errors',
    '1 other line',
  ]);
});

test('names an encoding that it had to guess', async () => {
  const report = await read(encodeText(fixture('json'), { encoding: 'windows-1252', bom: false }));
  expect(report).toMatchObject({
    encoding: 'Windows-1252',
    paths: expect.arrayContaining(['/app/src/Größe/old cart.php']),
  });
});

test('counts an error once where CI prints it twice', async () => {
  for (const name of ['github', 'teamcity']) {
    expect(await read(fixture(name) + fixture('table'))).toMatchObject({ format: 'table', size: 4, cut: null });
  }
});

test('reads JSON that a terminal broke into lines, at any width', async () => {
  const text = fixture('json');
  const clean = errorsOf(await read(text));
  for (let width = 40; width < 140; width++) {
    const wrapped = text.replace(new RegExp(`.{${width}}`, 'g'), '$&\n');
    expect(errorsOf(await read(wrapped)), `width ${width}`).toEqual(clean);
  }
});

test('reads JSON of PHPStan 1, with sorted keys, or of several runs', async () => {
  const old =
    '{"errors":[],"files":{"__proto__":{"errors":1,"messages":[{"ignorable":true,"line":null,"message":"m"}]}}}';
  expect(await read(old)).toMatchObject({ paths: ['__proto__'], lacks: ['identifiers'] });
  expect(await read(`${fixture('json')}\n${fixture('pretty')}`)).toMatchObject({ size: 8 });
});

test.each([
  '{"totals":{"errors":0,"file_errors":0},"files":{},"errors":[]}',
  '{"totals":{"errors":0,"file_errors":0},"files":[],"errors":[]}',
  '\n [OK] No errors   \n\n',
  '<?xml version="1.0"?>\n<checkstyle>\n</checkstyle>\n',
  '<testsuite failures="0" name="phpstan" tests="1"><testcase name="phpstan"></testcase></testsuite>',
  '[]',
  '',
  NOISE,
])('a clean run has no errors: %j', async (text) => {
  expect(await read(text)).toMatchObject({ size: 0, general: [], cut: null });
});

describe('a report that is cut', () => {
  const key = ({ file, line, message }) => JSON.stringify([file, line, message]);

  test.each(ALL)('%s gives only whole errors wherever it ends', async (name) => {
    const text = fixture(name);
    const whole = errorsOf(await read(text)).map(key);
    let most = 0;
    for (let end = 1; end < text.length; end++) {
      const { report } = await tryRead(text.slice(0, end));
      if (!report) expect(most, `refused at ${end}`).toBeLessThan(2);
      // A lone error is kept even if it may be unfinished.
      if (!report || report.size < 2) continue;
      // A message that breaks off at its own line break cannot be told from a whole one.
      const found = errorsOf(report).filter(({ message }) => !message.endsWith('Cart:'));
      expect(whole, `cut at ${end}`).toEqual(expect.arrayContaining(found.map(key)));
      most = Math.max(most, report.size);
    }
    expect(most).toBe(whole.length);
  });

  test.each(PHPSTAN)('$name says so', async ({ name }) => {
    const text = fixture(name);
    const report = await read(text.slice(0, text.indexOf('does not acc', text.indexOf('::$at'))));
    expect(report.size).toBe(3);
    expect(report.cut).toMatch(/errors may be missing/);
  });

  test.each(['json', 'pretty', 'table', 'checkstyle', 'junit', 'gitlab'])('%s without its start', async (name) => {
    const text = fixture(name);
    const report = await read(text.slice(text.indexOf('$terms')));
    expect(errorsOf(report).slice(-2)).toMatchObject([
      { line: 7 },
      { line: 11, file: expect.stringContaining('Stamps') },
    ]);
    expect(report.cut).not.toBeNull();
  });

  test('JSON that is damaged in the middle', async () => {
    const report = await read(fixture('pretty').replace('"line": 7', '"line": NaN'));
    expect(report).toMatchObject({ size: 2, cut: expect.stringMatching(/damaged at line 30, column 29/) });
  });

  test('a table that stops at 1000', async () => {
    const report = await read(fixture('table').replace('Found 5', 'Found 1000+'));
    expect(report.cut).toMatch(/stops its table at 1,000 errors/);
  });

  test('a run that stopped at severe errors', async () => {
    const report = await read(`${fixture('json')}\n ⚠️  Result is incomplete because of severe errors. ⚠️\n`);
    expect(report.cut).toMatch(/severe errors/);
  });

  test('a gzip file', async () => {
    const lines = Array.from(
      { length: 30_000 },
      (_, i) => `/app/a.php:${i}:Variable $v${(i * 7919) % 10_007} might not be defined.\n`,
    );
    const packed = gzipSync(bytesOf(lines.join('')));
    const report = await read(packed.subarray(0, packed.length >> 1));
    expect(report.size).toBeGreaterThan(10_000);
    expect(report.cut).toMatch(/gzip file is damaged or cut short/);
  });
});

describe('bare messages', () => {
  test('one, or a few lines of them, wrapped or listed', async () => {
    const report = await read(
      `I get these:\n- ${ERRORS[1].message}\n${ERRORS[0].message.replace(' expects', '\nexpects')}\n\n${ERRORS[2].message}\nFunction mysql_query not found.`,
    );
    expect(report).toMatchObject({ format: 'messages', paths: [], skipped: ['1 other line'] });
    expect(report.message.values).toEqual(
      [1, 0, 2].map((i) => ERRORS[i].message).concat('Function mysql_query not found.'),
    );
  });

  test('are refused where the name says that it is a config file', async () => {
    for (const text of [ERRORS[1].message, '']) {
      expect(await readReport(bytesOf(text), { name: '.env', acceptBareMessages: false })).toHaveProperty('problem');
    }
  });
});

test.each([
  ['Call me tomorrow. Only the blue one is left.\nMethod acting is hard.', /plain text .* "Call me tomorrow/],
  ['<!DOCTYPE html><html><body><p>Variable $a might not be defined.</p></body></html>', /an HTML page/],
  ['{"name": "acme/shop", "require": {"php": "^8.2"}, "autoload": {"files": []}}', /a composer\.json/],
  ['{\n"a": [\n],\n"b":\n[]\n}', /JSON of another kind, with the keys "a", "b"/],
  ['<?php\necho $a;\n', /PHP source code/],
  [
    '<testsuites><testsuite name="unit"><testcase name="testA"/></testsuite></testsuites>',
    /JUnit results of another tool/,
  ],
  ['PHP Fatal error:  Allowed memory size of 1 bytes exhausted in /a.php on line 1', /crashed .*Allowed memory/],
  [Uint8Array.from({ length: 600 }, (_, i) => (i * 37) % 251), /a binary file/],
  ['PK\x03\x04abc', /a zip archive/],
])('says what %j looks like, and what is accepted', async (input, looks) => {
  const { problem } = await tryRead(input);
  expect(problem.message).toMatch(looks);
  expect(problem.message).toMatch(/Strata reads PHPStan's json/);
});

test('damaged JSON is refused with its place', async () => {
  expect((await tryRead('{\n  "totals": oops }')).problem).toMatchObject({ line: 2, column: 13 });
});

test('refuses a report over the limit, packed or not', async () => {
  expect((await tryRead(new Uint8Array(LIMITS.reportBytes + 1))).problem.message).toMatch(/at most 256 MB/);
  const member = gzipSync(new Uint8Array(1 << 20));
  expect(gunzip(member, 1 << 20).bytes).toHaveLength(1 << 20);
  const members = new Uint8Array(member.length * 2000).map((_, at) => member[at % member.length]);
  expect((await tryRead(members)).problem.message).toMatch(/over 256 MB once unpacked/);
}, 120_000);

test('a mutated report gives errors or a problem, and never throws', async () => {
  const piece = fc.oneof(
    fc.string({ maxLength: 3 }),
    fc.constantFrom('\n', '"', '{', ']', '\\', '<', "'", '|', '🪪', ' -- --- '),
  );
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(60), piece), { minLength: 1, maxLength: 6 });
  await fc.assert(
    fc.asyncProperty(fc.constantFrom(...ALL.map(fixture)), edits, async (original, changes) => {
      const text = changes.reduce((now, [place, length, put]) => {
        const at = place % (now.length + 1);
        return now.slice(0, at) + put + now.slice(at + length);
      }, original);
      const { report, problem } = await tryRead(text);
      if (problem) expect(problem.file).toBe('input');
      else for (const { message } of errorsOf(report)) expect(message).toBeTypeOf('string');
    }),
    { numRuns: 1500 },
  );
}, 60_000);

test('JSON whose brackets close but which does not parse is refused at its fault', async () => {
  const { problem } = await readReport(new TextEncoder().encode('{"totals": {\n"errors": 0,}}'), { name: 'run.json' });
  expect(problem).toMatchObject({ file: 'run.json', line: 2, column: 13 });
});
