import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { Command } from 'commander';
import { expect, onTestFinished, test, vi } from 'vitest';
import { addConfigCommand } from '../commands/config.ts';

const PROJECT = {
  'phpstan.neon': 'includes: [base.neon]\nparameters:\n\tlevel: 5\n\teditorUrl: %env.URL%\n',
  'base.neon': 'parameters:\n\tlevel: 1\n\terrorFormat: "a\\u001bb"\n',
};
const URL = 'URL=https://user:s3cret-word@host/?a=b';

async function run(files, ...args) {
  const folder = mkdtempSync(path.join(tmpdir(), 'strata-config-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [name, text] of Object.entries(files)) writeFileSync(path.join(folder, name), text);
  const result = { out: '', err: '' };
  vi.spyOn(process.stdout, 'write').mockImplementation((text) => Boolean((result.out += text)));
  vi.spyOn(console, 'error').mockImplementation((text) => (result.err += text));
  try {
    const program = new Command().exitOverride();
    addConfigCommand(program);
    await program.parseAsync(['config', folder, '--root', '/app', ...args], { from: 'user' });
    return { ...result, code: process.exitCode ?? 0 };
  } finally {
    process.exitCode = undefined;
    vi.restoreAllMocks();
  }
}

test('--json gives the values with their origins, and --key narrows both', async () => {
  const { out, code } = await run(PROJECT, '--var', URL, '--key', 'level', '--json');
  const overrides = [
    { file: 'phpstan:defaults', line: null, value: null },
    { file: 'base.neon', line: 2, value: 1 },
  ];
  expect(JSON.parse(out)).toEqual({
    preset: 'phpstan',
    parts: [expect.objectContaining({ place: 'phpstan.neon', isShown: true })],
    values: 5,
    origins: [{ path: ['level'], file: 'phpstan.neon', line: 3, via: [], overrides }],
    problems: [],
    uncertain: [],
  });
  expect(code).toBe(0);
});

test('secrets are masked unless revealed', async () => {
  expect((await run(PROJECT, '--var', URL, '--json')).out).not.toContain('s3cret');
  expect(JSON.parse((await run(PROJECT, '--var', URL, '--json', '--reveal')).out).values.editorUrl).toBe(URL.slice(4));
});

test("the command's own environment is not read, and an error makes the status 1", async () => {
  vi.stubEnv('URL', 'set');
  onTestFinished(() => void vi.unstubAllEnvs());
  expect(await run(PROJECT)).toMatchObject({
    code: 1,
    err: expect.stringMatching(/^phpstan.neon:4:13: The environment variable URL is not set/),
  });
});

test('people get what the project sets, with control characters spelled out', async () => {
  const { out } = await run(PROJECT, '--var', URL);
  expect(out).toMatch(/base.neon +included at phpstan.neon:1/);
  expect(out).toMatch(/errorFormat +'a\\x1bb' +base.neon:3/);
  expect(out).not.toContain('checkNullables');
  expect((await run(PROJECT, '--var', URL, '--all')).out).toMatch(/checkNullables +false +phpstan:defaults/);
});

test('--key tells the history, and refuses a key that is not there', async () => {
  expect((await run(PROJECT, '--var', URL, '--key', 'level')).out).toMatch(
    /base.neon:2 +set, lost +1\n +phpstan.neon:3 +set +5/,
  );
  expect(await run(PROJECT, '--var', URL, '--key', 'a.b')).toEqual({ out: '', err: 'There is no key a.b.', code: 1 });
});

test('a long list is counted', async () => {
  const ignores = Array.from({ length: 30 }, (_, index) => `'#${index}#'`).join(', ');
  expect((await run({ 'phpstan.neon': `parameters: {level: 0, ignoreErrors: [${ignores}]}` })).out).toMatch(
    /ignoreErrors.0… +\(30 items\)/,
  );
});
