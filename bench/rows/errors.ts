import { mkdtempSync, rmSync, statSync, writeFileSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import type { Page } from '@playwright/test';
import { openBrowser } from '../browser.ts';
import { makeReportJson } from '../inputs/report.ts';
import { median, type Row } from '../measure.ts';

type Browser = Awaited<ReturnType<typeof openBrowser>>;

interface Times {
  laidOut: number;
  painted: number;
}

interface Response extends Times {
  /** The text of each row that was drawn. */
  rows: string[];
}

const BARE_LIST = `<style>div { height: 26px; overflow: hidden; white-space: nowrap; font: 13px system-ui }</style>
<input><button>Filter</button><main></main>`;

const ROUNDS = 5;
const TYPED = ['invoice', 'undefined', 'offset'];
/** As long as a quick user takes to choose a file, and to reach for the next control. */
const CHOOSING_MS = 2000;
const PAUSE_MS = 600;
const KEY_PAUSE_MS = 150;
const MB = 1024 * 1024;

/** In the page: times each `event` until the list shows its result, laid out and then painted. */
function installProbe() {
  const timeNext = (event) =>
    new Promise((resolve, reject) => {
      setTimeout(() => reject(new Error(`No rows followed the ${event}.`)), 60_000);
      const onEvent = ({ timeStamp }) => {
        const observer = new MutationObserver(() => {
          const row = document.querySelector('[aria-busy=false] [role=treeitem]');
          if (!row) return;
          observer.disconnect();
          row.getBoundingClientRect();
          const laidOut = performance.now() - timeStamp;
          const { port1, port2 } = new MessageChannel();
          port1.onmessage = () => resolve({ laidOut, painted: performance.now() - timeStamp });
          requestAnimationFrame(() => port2.postMessage(null));
        });
        observer.observe(document.body, {
          subtree: true,
          attributeFilter: ['aria-busy'],
          childList: event === 'change',
        });
      };
      addEventListener(event, onEvent, { capture: true, once: true });
    });
  window.probe = { arm: (event) => void (window.probe.result = timeNext(event)) };
}

async function timed(page: Page, event: string, act: () => Promise<void>): Promise<Times> {
  await page.evaluate((name) => window.probe.arm(name), event);
  await act();
  return page.evaluate(() => window.probe.result);
}

async function readBare(browser: Browser, file: string): Promise<number> {
  const page = await browser.newPage();
  await page.setContent('<input type="file">');
  await page.evaluate(() => {
    window.result = new Promise((resolve) => {
      document.querySelector('input').onchange = async ({ target, timeStamp }) => {
        JSON.parse(await target.files[0].text());
        resolve(performance.now() - timeStamp);
      };
    });
  });
  await page.waitForTimeout(CHOOSING_MS);
  await page.setInputFiles('input', file);
  const time = await page.evaluate(() => window.result);
  await page.close();
  return time;
}

async function openEmpty(browser: Browser): Promise<Page> {
  const page = await browser.newPage();
  await page.goto(browser.url);
  await page.getByText('Try the sample').waitFor();
  await page.evaluate(installProbe);
  await page.waitForTimeout(CHOOSING_MS);
  return page;
}

async function choose(page: Page, file: string): Promise<number> {
  return (await timed(page, 'change', () => page.setInputFiles('#open-files', file))).painted;
}

async function openReport(browser: Browser, file: string) {
  const page = await openEmpty(browser);
  return { page, time: await choose(page, file) };
}

/** In a run of its own, since tracing slows the page. */
async function longestTask(browser: Browser, file: string): Promise<number> {
  const page = await openEmpty(browser);
  const longest = await browser.longestTask(async () => {
    await choose(page, file);
    await exercise(page);
  });
  await page.close();
  return longest;
}

/** Of the page and its worker, once every message has been parsed. */
async function memoryOf(page: Page): Promise<number> {
  await page.waitForSelector('h2:text-is("Similar messages")', { timeout: 300_000 });
  return (await page.evaluate(async () => (await performance.measureUserAgentSpecificMemory()).bytes)) / MB;
}

/** Times one keystroke or click, and notes the rows that it drew. */
async function respond(page: Page, event: string, act: () => Promise<void>): Promise<Response> {
  const times = await timed(page, event, act);
  return { ...times, rows: await page.locator('[role=treeitem]').allTextContents() };
}

/** In a bare page: typing or clicking replaces the rows by `window.nextRows`, with no framework and no filtering. */
function installBareList() {
  const list = document.querySelector('main');
  function redraw() {
    const rows = window.nextRows.map((text) =>
      Object.assign(document.createElement('div'), { role: 'treeitem', textContent: text }),
    );
    list.replaceChildren(...rows);
    list.setAttribute('aria-busy', 'false');
  }
  document.querySelector('input').oninput = redraw;
  document.querySelector('button').onclick = redraw;
}

/** Times a bare page as it draws the rows that each response drew. */
async function redrawBare(browser: Browser, event: 'keydown' | 'click', responses: Response[]): Promise<Times[]> {
  const page = await browser.newPage();
  await page.setContent(BARE_LIST);
  await page.evaluate(installProbe);
  await page.evaluate(installBareList);
  await page.focus('input');
  const act = () => (event === 'click' ? page.click('button') : page.keyboard.press('a'));
  const times = [];
  for (const { rows } of responses) {
    await page.evaluate((next) => void (window.nextRows = next), rows);
    await page.waitForTimeout(event === 'click' ? PAUSE_MS : KEY_PAUSE_MS);
    times.push(await timed(page, event, act));
  }
  await page.close();
  return times;
}

function responseRows(name: string, ours: Times[], bare: Times[]): Row[] {
  return Object.entries({ laidOut: 'rows laid out', painted: 'the frame painted' }).map(([moment, words]) => ({
    work: `${name}, to ${words}`,
    measured: median(ours.map((times) => times[moment])),
    against: 'a bare page that redraws those rows',
    baseline: median(bare.map((times) => times[moment])),
    target: 1.5,
  }));
}

async function exercise(page: Page) {
  const keys = [];
  const clicks = [];
  for (const text of TYPED) {
    await page.fill('[data-filter]', '');
    for (const key of text) {
      await page.waitForTimeout(KEY_PAUSE_MS);
      keys.push(await respond(page, 'keydown', () => page.keyboard.press(key)));
    }
  }
  for (let nth = 0; nth < 6; nth++) {
    await page.fill('[data-filter]', '');
    await page.keyboard.press('Escape');
    await page.waitForTimeout(PAUSE_MS);
    clicks.push(
      await respond(page, 'click', () =>
        page.locator('section:has(> div > h2:text-is("Identifier")) li button').nth(nth).click(),
      ),
    );
  }
  await page.hover('[data-list]');
  for (let turn = 0; turn < 40; turn++) await page.mouse.wheel(0, turn < 30 ? 400 : 20_000);
  await page.waitForTimeout(PAUSE_MS);
  return { keys, clicks };
}

async function measure(browser: Browser, large: string, huge: string): Promise<Row[]> {
  const bare = [];
  const opened = [];
  for (let round = 0; round < ROUNDS; round++) {
    bare.push(await readBare(browser, large));
    const { page, time } = await openReport(browser, large);
    opened.push(time);
    await page.close();
  }
  const { page } = await openReport(browser, large);
  await page.waitForSelector('h2:text-is("Similar messages")');
  const { keys, clicks } = await exercise(page);
  const memory = await memoryOf(page);
  await page.close();
  const responses = [
    ...responseRows('Filter keystroke', keys, await redrawBare(browser, 'keydown', keys)),
    ...responseRows('Facet click', clicks, await redrawBare(browser, 'click', clicks)),
  ];
  const million = await openReport(browser, huge);
  const millionMemory = await memoryOf(million.page);
  await million.page.close();

  const read = { against: 'bare read and JSON.parse', baseline: median(bare) };
  const held = { work: '1,000,000 errors, memory held', measured: millionMemory, unit: 'MB' };
  const task = { against: 'the limit', baseline: 50, target: 1 };
  return [
    { work: '100,000 errors, file chosen to first rows', measured: median(opened), ...read, target: 1.5 },
    ...responses,
    {
      work: '1,000,000 errors, to first rows',
      measured: million.time,
      against: '100,000',
      baseline: median(opened),
      target: 12,
    },
    { ...held, against: '100,000', baseline: memory, target: 12 },
    { ...held, against: 'the file', baseline: statSync(huge).size / MB, target: 3 },
    { ...task, work: 'Longest main-thread task, 100,000 errors', measured: await longestTask(browser, large) },
    { ...task, work: 'Longest main-thread task, 1,000,000 errors', measured: await longestTask(browser, huge) },
  ];
}

export default async function errors(): Promise<Row[]> {
  const folder = mkdtempSync(path.join(os.tmpdir(), 'strata-bench-'));
  const [large, huge] = [100_000, 1_000_000].map((count) => {
    const file = path.join(folder, `${count}.json`);
    writeFileSync(file, makeReportJson(count));
    return file;
  });
  const browser = await openBrowser();
  try {
    return await measure(browser, large, huge);
  } finally {
    await browser.close();
    rmSync(folder, { recursive: true });
  }
}
