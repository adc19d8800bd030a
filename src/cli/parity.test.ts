import { cpSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { planRun, stampOf } from '../core/live/plan.ts';
import { ALL_OPEN } from '../core/reports/list/outline.ts';
import { NO_CHOICES } from '../engine/baseline/state.ts';
import { Engine } from '../engine/engine.ts';
import { diskTree } from './disk-tree.ts';
import { strata } from './fixtures/strata.ts';

const REPORT = 'sample/phpstan.json';

/** The engine as the page's worker holds it after the sample's report, and maybe its folder, were dropped. */
async function openPage(hasFolder) {
  const engine = new Engine();
  await engine.load({ key: 'a', name: 'phpstan.json', blob: new Blob([readFileSync(REPORT)]) }, () => {});
  const folder = hasFolder ? { root: '/dropped' } : null;
  const files = [{ key: 'a', name: 'phpstan.json' }];
  await engine.arrange({ files, folder, chosenRoot: null, shared: false }, hasFolder ? diskTree('sample') : null);
  return engine;
}

const listParams = (filter) => ({ report: '', since: '', baseline: NO_CHOICES, filter });

test.each([
  ['path:./app/Billing', true],
  ['is:new', true],
  ['is:baselined id:argument', true],
  ['level:8', true],
  ['Billing', false],
])('the page and the command agree on the errors for %s', async (filter, hasFolder) => {
  const page = await openPage(hasFolder);
  const call = ['errors', REPORT, '--filter', filter, ...(hasFolder ? ['--project', 'sample'] : [])];
  const inSight = { grouping: 'file', folding: ALL_OPEN, start: 0, end: 200 };
  const { items } = await page.ask('errors.rows', { ...listParams(filter), ...inSight });
  const onPage = items.filter((item) => 'message' in item).map(({ line, message }) => `${line} ${message}`);
  const { errors } = JSON.parse((await strata([...call, '--json'])).out);
  expect(onPage.length).toBeGreaterThan(0);
  expect(errors.map(({ line, message }) => `${line} ${message}`).sort()).toEqual(onPage.sort());

  for (const format of ['markdown', 'csv', 'json', 'digest']) {
    const copied = await page.ask('errors.exported', { ...listParams(filter), format, homePaths: false });
    expect((await strata([...call, '--format', format])).out).toBe(copied);
  }
});

test("the sample's report has a stamp of the sample as it is, and names no other folder than /app", async () => {
  const { strata: stamp, files } = JSON.parse(readFileSync(REPORT, 'utf8'));
  const plan = await planRun({ tree: diskTree('sample'), root: '/app' }, { entry: 'phpstan.neon' });
  expect(stamp).toEqual(stampOf(plan, { phpstan: stamp.phpstan, began: new Date(stamp.madeAt) }));
  expect(Object.keys(files).filter((file) => !file.startsWith('/app/'))).toEqual([]);
});

test('the page and the command shrink alike', async () => {
  const page = await openPage(true);
  const intent = { kind: 'shrink', target: { filter: '' } };
  const { source, basis, step } = await page.ask('baseline.plan', { state: NO_CHOICES, intent });
  const state = { ...NO_CHOICES, edits: { [source]: { basis, steps: [step] } } };
  const { files } = await page.ask('baseline.writes', { state });

  const copy = mkdtempSync(path.join(tmpdir(), 'strata-'));
  onTestFinished(() => rmSync(copy, { recursive: true }));
  cpSync('sample', copy, { recursive: true });
  expect((await strata(['baseline', 'shrink', copy, '--report', REPORT])).out).toBe(`${step.label}.\n`);
  expect(readFileSync(path.join(copy, files[0].path), 'utf8')).toBe(new TextDecoder().decode(files[0].after));
});

test.each([
  [[], '/app/app/Billing/A.php'],
  [['--root', '/app'], 'app/Billing/A.php'],
])('with %j a file is exported as %s, whatever other errors there are', async (flags, exported) => {
  for (const other of ['/app/app/Billing/B.php', '/app/tests/C.php', '/opt/D.php']) {
    const input = `/app/app/Billing/A.php:3:Undefined variable: $a\n${other}:3:Undefined variable: $b\n`;
    const { out } = await strata(['errors', '-', '--format', 'markdown', ...flags], { input });
    expect(out).toContain(`**\`${exported}\`**`);
  }
});
