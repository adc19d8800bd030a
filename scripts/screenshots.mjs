// Takes the manual's pictures of the sample project, from the current build.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdtempSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { chromium, expect } from '@playwright/test';
import { preview } from 'vite';
import { findChromium } from './chromium.mjs';

const browser = await chromium.launch({ executablePath: findChromium() });
const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });

const select = (text) => page.locator('[data-list] [aria-selected]').filter({ hasText: text }).first().click();
const showTab = (name) => page.getByRole('tab', { name }).click();

async function take(name, colorScheme = 'light') {
  await page.emulateMedia({ colorScheme });
  await page.mouse.move(0, 0);
  const busy = page.getByText(/^(Loading|Reading git)/).filter({ visible: true });
  await page.waitForTimeout(500);
  await expect(busy).toHaveCount(0, { timeout: 60_000 });
  // Monaco colours its text a moment after it is drawn.
  await page.waitForTimeout(2000);
  await page.screenshot({ path: `docs/images/${name}.png` });
}

async function takeStaticPage() {
  const server = await preview({ logLevel: 'silent', preview: { host: '127.0.0.1', port: 0 } });
  await page.goto(server.resolvedUrls.local[0]);
  await page.getByRole('button', { name: 'Try the sample' }).click();
  await select('$charge');
  await take('errors');

  await showTab('Config');
  await select('maximumNumberOfProcesses');
  await take('config', 'dark');

  await showTab('Baseline');
  await select('$terms');
  await take('baseline');

  await page.getByRole('button', { name: 'Share' }).click();
  await take('share');
  await server.close();
}

/** Makes up a commit a month, in which the baseline shrinks, grows with a raise of the level, and shrinks again. */
function makeHistory(folder) {
  const git = (args, env = {}) => execFileSync('git', args, { cwd: folder, env: { ...process.env, ...env } });
  const write = (name, change) =>
    writeFileSync(path.join(folder, name), change(readFileSync(`sample/${name}`, 'utf8')));
  git(['init', '--quiet', '--initial-branch=main']);
  for (const [month, times] of [6, 5, 3, 2, 8, 7, 5, 4, 2, 1].entries()) {
    write('phpstan-baseline.neon', (text) => text.replace(/(?<=count: )\d+/g, (count) => count * times));
    write('phpstan.neon', (text) => (month < 4 ? text.replace('level: 10', 'level: 8') : text));
    const date = new Date(Date.UTC(2025, month, 15)).toISOString();
    git(['add', '--all']);
    git(['-c', 'user.name=Sample', '-c', 'user.email=sample@example.com', 'commit', '-m', 'Update the baseline'], {
      GIT_AUTHOR_DATE: date,
      GIT_COMMITTER_DATE: date,
    });
  }
}

/** The tests' stand-in for PHPStan replays the sample's report, so this needs no PHP. */
async function takeServedPage() {
  const scratch = mkdtempSync(path.join(os.tmpdir(), 'strata-pictures-'));
  const [folder, report] = ['shop', 'report.json'].map((name) => path.join(scratch, name));
  cpSync('sample', folder, { recursive: true });
  renameSync(path.join(folder, 'phpstan.json'), report);
  makeHistory(folder);
  const standIn = `node "${path.resolve('src/cli/phpstan/fixtures/stand-in.mjs')}"`;
  const flags = ['--watch', '--phpstan', standIn, '--root', '/app', '--port', '0', '--no-open'];
  const server = spawn(process.execPath, ['dist/node/strata.js', folder, ...flags], {
    env: { ...process.env, STAND_IN_REPLAY: report },
  });
  try {
    const [url] = await once(server.stdout, 'data');
    await page.goto(String(url).trim());
    await page.getByLabel(/^Show the \d+ errors that the baseline/).check();
    await select('$label');
    await take('live');

    await showTab('Baseline');
    await take('history', 'dark');
  } finally {
    server.kill();
    await once(server, 'exit');
    rmSync(scratch, { recursive: true });
  }
}

try {
  await takeStaticPage();
  await takeServedPage();
} finally {
  await browser.close();
}
