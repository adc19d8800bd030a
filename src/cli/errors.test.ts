import { Command } from 'commander';
import { afterEach, expect, test, vi } from 'vitest';
import { addErrorsCommand } from './commands/errors.ts';

const fixture = (name) => `src/core/reports/fixtures/${name}.txt`;

async function errors(...args) {
  const printed = { out: '', err: '' };
  vi.spyOn(process.stdout, 'write').mockImplementation((text) => Boolean((printed.out += String(text))));
  vi.spyOn(console, 'error').mockImplementation((text) => (printed.err += `${text}\n`));
  const program = new Command().exitOverride().configureOutput({ writeErr: () => {} });
  addErrorsCommand(program);
  await program.parseAsync(['errors', ...args], { from: 'user' });
  return printed;
}

afterEach(() => vi.restoreAllMocks());

test('lists the errors for people', async () => {
  expect((await errors(fixture('json'), '--filter', 'class:Order', '--max', '1')).out).toBe(
    'src/Billing/Invoice.php\n    30  Cannot call method total() on Shop\\Order|null.  [method.nonObject]\n\n2 of 5 errors; 1 is not listed\n',
  );
});

test('gives null in JSON for what the format lacks, and says so apart', async () => {
  const { out, err } = await errors(fixture('github'), '--json', '--filter', '-path:Billing -deprecated');
  expect(JSON.parse(out)).toEqual({
    errors: [
      {
        file: 'src/Stamps.php',
        context: 'Shop\\Order',
        line: 11,
        message: 'Property Shop\\Order::$at (DateTimeImmutable|null) does not accept int<1, max>.',
        identifier: null,
        tip: null,
        inferredIdentifier: 'assign.propertyType',
      },
    ],
    general: ['Ignored error pattern #^Dead catch$# was not matched in reported errors.'],
    total: 2,
    format: 'github',
    cut: false,
  });
  expect(err).toMatch(/github\.txt: note: This output has no identifiers/);
});

test('exports what is new since another run', async () => {
  const { out } = await errors(
    fixture('psalm'),
    '--since',
    fixture('json'),
    '--filter',
    'is:new',
    '--format',
    'digest',
    '--max',
    '1',
  );
  expect(out).toMatch(
    /^2 errors\n\n\/app\/src\/Cart\.php\n {2}9: \(new\) The declared.*\n\n1 more error left out\.\n$/,
  );
});

test.each([
  [[fixture('json'), '--filter', 'level:high'], /--filter: level: takes/],
  [[fixture('json'), '--max', 'many'], /whole number/],
  [[fixture('json'), '--json', '--format', 'csv'], /cannot be used with/],
  [['package.json'], /^package\.json: This looks like JSON of another kind/],
  [['absent.json'], /^absent\.json: No such file/],
])('refuses %j', (args, cause) => expect(errors(...args)).rejects.toThrow(cause));

test.each(['markdown', 'csv', 'json', 'digest'])('--format %s hides home folders unless asked', async (format) => {
  const call = [fixture('home-paths'), '--format', format];
  expect((await errors(...call)).out).not.toMatch(/ada|king/);
  expect((await errors(...call, '--home-paths')).out).toMatch(/home\/ada/);
});
