import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, afterEach, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { BASELINE, BASELINED, ERRORS, generated, projectFiles, reportOf } from '../support/baseline-project.ts';
import { runStrata, withServer } from '../support/command.ts';
import { startFirefox } from './firefox.ts';
import { userOf } from './user.ts';
import { startWebkit } from './webkit.ts';

const STATUS = '[role=status]';
const DETAIL = '[aria-label=Detail]';
const STILL_THERE = BASELINED.filter((row) => row !== ERRORS.send);

/** A project on disk in which one baselined error is fixed, with its report. */
async function writeProject() {
  const folder = mkdtempSync(path.join(tmpdir(), 'strata-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [file, text] of Object.entries(await projectFiles({ 'report.json': reportOf(STILL_THERE) }))) {
    mkdirSync(path.dirname(path.join(folder, file)), { recursive: true });
    writeFileSync(path.join(folder, file), text);
  }
  return { folder, report: path.join(folder, 'report.json') };
}

describe.each([
  ['Firefox', startFirefox],
  ['WebKit', startWebkit],
])('%s', (name, start) => {
  let browser;
  let user;
  beforeAll(async () => {
    browser = await start();
    user = userOf(browser);
  });
  afterAll(() => browser?.close());
  afterEach(async ({ task }) => {
    if (task.result.state !== 'fail') return;
    mkdirSync('test-results', { recursive: true });
    writeFileSync(`test-results/${name} ${task.name}.png`, await browser.screenshot());
  });

  test('the sample opens in all three views, with its source', () =>
    withServer({ paths: [] }, async (url) => {
      await user.visit(url);
      await user.press('Try the sample');
      await user.sees(STATUS, /\d+ errors/);
      await user.filter('path:Checkout.php');
      await user.sees(STATUS, /\d+ of \d+ errors/);
      await user.selectRow('Parameter #');
      await user.sees(DETAIL, /function \w+\(/);
      await user.showTab('Config');
      await user.sees(STATUS, /\d+ keys/);
      await user.showTab('Baseline');
      await user.sees(STATUS, /\d+ entries/);
    }));

  test('an opened report is still there after a reload', async () => {
    const { report } = await writeProject();
    await withServer({ paths: [] }, async (url) => {
      await user.visit(url);
      await user.openFile(report);
      await user.sees(STATUS, '6 errors');
      await expect.poll(() => browser.evaluate(countStoredRecords), { timeout: 30_000 }).toBeGreaterThan(1);
      await user.visit(url);
      await user.sees(STATUS, '6 errors');
    });
  });

  test('a served project is shrunk and saved, and its errors are shared by a link', async () => {
    const { folder, report } = await writeProject();
    await withServer({ paths: [folder, report] }, async (url) => {
      await user.visit(url);
      await user.sees(STATUS, '6 errors');
      await user.showTab('Baseline');
      await user.press('Shrink 1');
      await user.press('Review and save');
      await user.press('Save');
      const saved = () => readFileSync(path.join(folder, BASELINE), 'utf8');
      await expect.poll(saved, { timeout: 30_000 }).toBe(await generated(STILL_THERE));

      await user.sees(STATUS, '4 entries');
      await user.showTab('Errors');
      await user.filter('$tax');
      await user.sees(STATUS, '3 of 6 errors');
      await user.press('Share');
      await user.visit(await user.valueOf('Link'));
      await user.sees('main', /shared view.*3 of 6 errors/);
      await user.sees('main', 'Undefined variable: $tax');
    });
  });

  test('an exported file opens from disk', async () => {
    const { folder, report } = await writeProject();
    const exported = path.join(folder, 'shared.html');
    runStrata('export', folder, report, '--out', exported);
    await user.visit(pathToFileURL(exported).href);
    await user.sees(STATUS, '6 errors');
    await user.showTab('Baseline');
    await user.sees(STATUS, '5 entries');
  });
});

/** Runs in the page. A stored report is a file and the record of its workspace. */
async function countStoredRecords() {
  const done = (request) =>
    new Promise((resolve) => request.addEventListener('success', () => resolve(request.result)));
  let records = 0;
  for (const { name } of await indexedDB.databases()) {
    const database = await done(indexedDB.open(name));
    for (const store of database.objectStoreNames)
      records += await done(database.transaction(store).objectStore(store).count());
    database.close();
  }
  return records;
}
