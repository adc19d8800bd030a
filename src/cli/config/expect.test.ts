import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { afterAll, afterEach, expect, test, vi } from 'vitest';
import { showConfig } from './config.ts';

const folder = mkdtempSync(path.join(os.tmpdir(), 'strata-expect-'));
const FILES = {
  'composer.json': '{"require": {"laravel/framework": "^12.0"}}',
  'phpstan.neon': 'parameters:\n\tlevel: 5\n',
  '.env': 'APP_NAME=shop\n',
  '.env.production': 'APP_NAME=shop\nSIZE=9\n',
  'config/app.php': "<?php return ['size' => env('SIZE', 5), 'since' => time()];",
  'good.json':
    '{"version": 1, "expectations": [{"key": "app.size", "check": "getInt"}, {"key": "app.since", "check": "int"}]}',
  'bad.json': '{"version": 1, "expectations": [\n{"key": "app.size"}]}',
};
mkdirSync(path.join(folder, 'config'));
for (const [name, text] of Object.entries(FILES)) writeFileSync(path.join(folder, name), text);

afterAll(() => rmSync(folder, { recursive: true }));
afterEach(() => {
  vi.restoreAllMocks();
  process.exitCode = undefined;
});

async function check(file, options = {}) {
  const out = vi.spyOn(process.stdout, 'write').mockReturnValue(true);
  const err = vi.spyOn(console, 'error').mockReturnValue();
  await showConfig(folder, { expect: path.join(folder, file), ...options });
  return { out: out.mock.calls.join('\n'), err: err.mock.calls.join('\n'), code: process.exitCode ?? 0 };
}

test('fails for a check that one environment does not meet, at the line to change', async () => {
  const { out, err, code } = await check('good.json');
  expect(out).toMatch(/app\.size +getInt +ok +FAILS/);
  expect(err).toContain('.env.production:2:1: In production: app.size must be int, but is string.');
  expect(code).toBe(1);
});

test('checks only the environment that is named, and only warns of what cannot be told', async () => {
  const { out, code } = await check('good.json', { env: 'local', json: true });
  expect(JSON.parse(out).checks).toMatchObject([
    { key: 'app.size', env: 'local', status: 'pass' },
    { key: 'app.since', env: 'local', status: 'unknown' },
  ]);
  expect(code).toBe(0);
});

test('refuses a faulty file', async () => {
  expect(await check('bad.json')).toEqual({
    out: '',
    err: expect.stringMatching(/bad\.json:2:1: "check" is missing/),
    code: 1,
  });
});
