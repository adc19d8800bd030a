import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import os from 'node:os';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { fingerprint } from '../../core/baseline/identity.ts';
import { strata } from '../fixtures/strata.ts';
import {
  baselineOf,
  CONFIG,
  createShop,
  FAULTS,
  FILES,
  isRunning,
  PHPSTAN,
  phpClass,
  STAND_IN,
} from './fixtures/shop.ts';

function openShop(changes?) {
  const shop = createShop(changes);
  onTestFinished(shop.remove);
  return shop;
}

const inShop = (shop, ...args) => strata([...args, '--phpstan', PHPSTAN], { cwd: shop.folder });
const FIXED_CART = { 'src/Cart.php': phpClass('Cart', 'echo $missing;', 'echo strlen(12);') };
const LAUNCHER = `#!/bin/sh\nexec ${PHPSTAN} "$@"\n`;

describe('strata analyse', () => {
  test('prints every error that ignoreErrors hides, with a stamp, and leaves no file', async () => {
    const shop = openShop();
    const before = shop.list();
    const { out, err, code } = await inShop(shop, 'analyse', '.');
    expect([code, err]).toEqual([0, '']);
    const report = JSON.parse(out);
    expect(report.totals).toEqual({ errors: 0, file_errors: 5 });
    expect(report.files[shop.at('src/Cart.php')].messages.map(({ line }) => line)).toEqual([9, 10, 11]);
    expect(report.strata).toMatchObject({ version: 1, level: 6, paths: ['src'], config: 'phpstan.neon' });
    expect(report.strata.phpstan).toMatch(/^\d+\.\d+/);
    expect(Object.values(report.strata.entries)).toEqual([2, 1, 0]);
    expect(JSON.stringify(report.strata)).not.toContain(os.tmpdir());
    expect(shop.list()).toEqual(before);
  });

  test('a report of a clean run, with what the project printed left out, shrinks without a question', async () => {
    const clean = { 'src/Cart.php': phpClass('Cart'), 'src/Till.php': phpClass('Till') };
    const shop = openShop({ ...clean, 'bootstrap.php': `<?php echo 'Booting the shop {"debug": true}', "\\n";` });
    expect((await inShop(shop, 'analyse', '.', '--out', 'build/run.json')).out).toContain('0 errors');
    expect(JSON.parse(shop.read('build/run.json')).files).toEqual({});
    const shrunk = await strata(['baseline', 'shrink', '.', '--report', 'build/run.json'], { cwd: shop.folder });
    expect(shrunk.out).toBe('Dropped 2 of 2 entries.\n');
  });

  test.each([
    ['crash', /did not finish[^]*The database is down/],
    ['memory', /ran out of memory[^]*Allowed memory size[^]*--memory-limit 2G/],
    ['config', /^phpstan.neon:5:1: PHPStan refused its config[^]*levle/],
    ['source', /^src\/Till.php:2:1: [^]*Syntax error/],
  ])('a run with a fault (%s) says so, writes no report and shrinks nothing', async (fault, words) => {
    const shop = openShop({ ...FIXED_CART, ...FAULTS[fault] });
    const before = shop.list();
    const analysed = await inShop(shop, 'analyse', '.', '--out', 'run.json');
    expect(analysed).toEqual({ code: 1, out: '', err: expect.stringMatching(words) });
    expect(await inShop(shop, 'baseline', 'shrink', '.', '--run')).toEqual(analysed);
    expect(shop.read('phpstan-baseline.neon')).toBe(FILES['phpstan-baseline.neon']);
    expect(shop.list()).toEqual(before);
  });

  test('says how to name a PHPStan that is missing, and a config', async () => {
    const shop = openShop();
    vi.stubEnv('PATH', shop.at('nowhere'));
    const missing = await strata(['analyse', shop.folder]).finally(() => vi.unstubAllEnvs());
    expect(missing.err).toMatch(/^PHPStan was not found[^]*--phpstan/);
    const unknown = await strata(['analyse', shop.folder, '--phpstan', './absent']);
    expect(unknown.err).toMatch(/^PHPStan could not be started[^]*absent/);
    shop.write({ 'phpstan.neon': null });
    expect((await inShop(shop, 'analyse', '.')).err).toContain('name a config with --entry');
    shop.write({ 'phpstan-tests.neon': CONFIG });
    expect(JSON.parse((await inShop(shop, 'analyse', '.')).out).strata.config).toBe('phpstan-tests.neon');
  });

  test('finds PHPStan by composer.json, and then keeps its own config out of the project', async () => {
    const shop = openShop({ 'composer.json': '{"config": {"bin-dir": "my bin"}}', 'my bin/phpstan': LAUNCHER });
    const before = shop.list();
    shop.hold();
    const running = strata(['analyse', shop.folder]);
    await expect.poll(shop.heldProcesses, { timeout: 30_000 }).toHaveLength(2);
    expect(shop.list()).toEqual(before);
    shop.release();
    expect(JSON.parse((await running).out).totals.file_errors).toBe(5);
    expect(readdirSync(os.tmpdir()).join()).not.toContain(fingerprint(shop.folder));
  });

  test('Ctrl+C ends PHPStan and its workers, and removes the config', async () => {
    const shop = openShop();
    const before = shop.list();
    shop.hold();
    const command = spawn(process.execPath, ['dist/node/strata.js', 'analyse', shop.folder, '--phpstan', PHPSTAN]);
    onTestFinished(() => void command.kill());
    await expect.poll(shop.heldProcesses, { timeout: 30_000 }).toHaveLength(2);
    expect(shop.list()).toContain('.strata-run-1.neon');
    command.kill('SIGINT');
    expect(await once(command, 'exit')).toEqual([null, 'SIGINT']);
    expect(shop.list()).toEqual(before);
    await expect.poll(() => shop.heldProcesses().filter(isRunning)).toEqual([]);
  });
});

describe('--run', () => {
  test('check prints what PHPStan would, and shrink lowers what was fixed', async () => {
    const shop = openShop(FIXED_CART);
    const checked = await inShop(shop, 'baseline', 'check', '.', '--run');
    expect(checked.out).toMatch(/expected to occur 2 times[^]*Undefined variable: \$unknown\n2 errors remaining/);
    expect((await inShop(shop, 'baseline', 'shrink', '.', '--run')).code).toBe(0);
    expect(shop.read('phpstan-baseline.neon')).toBe(
      baselineOf(['missing', 1, 'src/Cart.php'], ['absent', 1, 'src/Till.php']),
    );
  });

  test('generate leaves out what the config ignores, with the only config in a sub-folder', async () => {
    const config = CONFIG.replace(/- (?=src|boot|phpstan-)/g, '- ../');
    const shop = openShop({ 'phpstan.neon': null, 'qa tools/phpstan.neon': config });
    await inShop(shop, 'baseline', 'generate', '.', '--run', '--out', 'phpstan-baseline.neon');
    expect(shop.read('phpstan-baseline.neon')).toBe(
      baselineOf(['missing', 2, 'src/Cart.php'], ['absent', 1, 'src/Till.php'], ['unknown', 1, 'src/Till.php']),
    );
  });

  test("takes a container's paths", async () => {
    const shop = openShop(FIXED_CART);
    const command = `STAND_IN_ROOT=/var/www ${STAND_IN}`;
    const { out } = await strata(['baseline', 'shrink', shop.folder, '--run', '--phpstan', command]);
    expect(out).toMatch(/lowered 1/i);
    expect(shop.read('phpstan-baseline.neon')).toContain('$absent');
  });

  test('judges the baseline of the PHP that PHPStan runs on, whatever the project names', async () => {
    const shop = openShop({
      'composer.json': '{"config": {"platform": {"php": "7.4.0"}}}',
      'phpstan.neon': CONFIG.replace('phpstan-baseline.neon', 'by-version.php'),
      'by-version.php': `<?php return ['includes' => [__DIR__ . (PHP_VERSION_ID < 80000 ? '/baseline-7.neon' : '/phpstan-baseline.neon')]];`,
      'baseline-7.neon': baselineOf(['old', 1, 'src/Cart.php']),
      ...FIXED_CART,
    });
    expect((await inShop(shop, 'baseline', 'shrink', '.', '--run')).out).toMatch(/lowered 1/i);
    expect(shop.read('baseline-7.neon')).toContain('$old');
  });

  test.each([
    [['baseline', 'check', '.'], 'either --report'],
    [['baseline', 'check', '.', '--run', '--report', 'a.json'], 'cannot be used with'],
    [['baseline', 'check', '.', '--report', 'a.json', '--phpstan', 'phpstan'], '--phpstan needs --run'],
    [['analyse', '.', '--phpstan', 'php -c php.ini vendor/bin/phpstan -l 3'], 'Leave out -l'],
    [['analyse', '.', '--memory-limit', '2G; ls'], 'must be a size'],
  ])('%j is a wrong call', async (args, words) => {
    expect(await strata(args)).toMatchObject({ code: 2, err: expect.stringContaining(words) });
  });
});
