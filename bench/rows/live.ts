import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import type { Page } from '@playwright/test';
import { toPhpstanJson } from '../../src/core/reports/export/phpstan-json.ts';
import { openBrowser } from '../browser.ts';
import { makeBaseline } from '../inputs/baseline.ts';
import { makeErrors } from '../inputs/report.ts';
import { median, type Row } from '../measure.ts';

type Browser = Awaited<ReturnType<typeof openBrowser>>;

const ERRORS = 20_000;
const ENTRIES = 10_000;
const ROUNDS = 5;
const PAUSE_MS = 1500;
const STAND_IN = `"${process.execPath}" "${path.resolve('src/cli/phpstan/fixtures/stand-in.mjs')}"`;

/** A project whose baseline hides the first of its errors, in a folder that also gets what the stand-in replays. */
async function writeProject(scratch: string, errors: ReturnType<typeof makeErrors>): Promise<string> {
  const folder = path.join(scratch, 'project');
  for (const file of new Set(errors.map((error) => path.join(folder, path.relative('/app', error.file))))) {
    mkdirSync(path.dirname(file), { recursive: true });
    writeFileSync(file, '<?php\n');
  }
  writeFileSync(path.join(folder, 'baseline.neon'), await makeBaseline(errors, ENTRIES, 'neon'));
  writeFileSync(path.join(folder, 'phpstan.neon'), 'includes: [baseline.neon]\nparameters: {level: 9, paths: [src]}\n');
  return folder;
}

/** Runs in the page. Gives the time of day at which rows are painted under a status other than `before`. */
function whenPainted(before: string): Promise<number> {
  return new Promise((resolve) => {
    const check = () => {
      const status = document.querySelector('[role=status]')?.textContent;
      if (!status || status === before || !document.querySelector('[aria-busy=false] [role=treeitem]')) return;
      observer.disconnect();
      requestAnimationFrame(() => setTimeout(() => resolve(Date.now())));
    };
    const observer = new MutationObserver(check);
    observer.observe(document, { subtree: true, childList: true, characterData: true, attributes: true });
    check();
  });
}

/** From navigating to the first rows, with the result already waiting on the server. */
async function openPage(browser: Browser, url: string): Promise<{ page: Page; time: number }> {
  const page = await browser.newPage();
  await page.goto(url, { waitUntil: 'commit' });
  const painted = await page.evaluate(whenPainted, '');
  return { page, time: painted - (await page.evaluate(() => performance.timeOrigin)) };
}

export default async function live(): Promise<Row[]> {
  const scratch = mkdtempSync(path.join(os.tmpdir(), 'strata-bench-'));
  const errors = makeErrors(ERRORS);
  const folder = await writeProject(scratch, errors);
  const replay = path.join(scratch, 'replay.json');
  const replayWithout = (fixed: number) =>
    writeFileSync(replay, JSON.stringify(toPhpstanJson(errors.slice(0, ERRORS - fixed))));
  replayWithout(0);
  const args = ['dist/node/strata.js', folder, '--watch', '--phpstan', STAND_IN, '--port', '0', '--no-open'];
  const server = spawn(process.execPath, args, { env: { ...process.env, STAND_IN_REPLAY: replay } });
  const browser = await openBrowser();
  try {
    const url = String((await once(server.stdout, 'data'))[0]).trim();
    // This one waits for the first run too.
    await (await openPage(browser, url)).page.close();
    const [openings, updates] = [[], []];
    for (let round = 1; round <= ROUNDS; round++) {
      const { page, time } = await openPage(browser, url);
      openings.push(time);
      await page.waitForTimeout(PAUSE_MS);
      replayWithout(round);
      const painted = page.evaluate(whenPainted, await page.getByRole('status').innerText());
      writeFileSync(path.join(folder, 'src/Saved.php'), `<?php // ${round}\n`);
      updates.push((await painted) - Number(readFileSync(`${replay}.ended`, 'utf8')));
      await page.close();
    }
    const work = "20,000 errors under `--watch`, from PHPStan's exit to the updated rows";
    return [{ work, measured: median(updates), against: 'opening that result', baseline: median(openings), target: 1 }];
  } finally {
    server.kill();
    await browser.close();
    rmSync(scratch, { recursive: true });
  }
}
