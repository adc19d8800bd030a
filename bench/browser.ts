import { chromium } from '@playwright/test';
import { preview } from 'vite';
import { findChromium } from '../scripts/chromium.mjs';

/** Chromium and the production build. Each page is fresh: no cache, no storage, no warm code. */
export async function openBrowser() {
  // A page may measure its memory only if it is isolated.
  const headers = { 'Cross-Origin-Opener-Policy': 'same-origin', 'Cross-Origin-Embedder-Policy': 'require-corp' };
  const server = await preview({ logLevel: 'silent', preview: { host: '127.0.0.1', port: 0, headers } });
  const args = ['--enable-blink-features=ForceEagerMeasureMemory'];
  const browser = await chromium.launch({ executablePath: findChromium(), channel: 'chromium', args });
  return {
    url: server.resolvedUrls.local[0],
    newPage: () => browser.newPage({ viewport: { width: 1440, height: 900 }, serviceWorkers: 'block' }),
    /** The milliseconds of the longest task on the page's main thread while `work` runs. */
    async longestTask(work: () => Promise<unknown>): Promise<number> {
      await browser.startTracing(undefined, { categories: ['disabled-by-default-devtools.timeline'] });
      await work();
      const { traceEvents } = JSON.parse(String(await browser.stopTracing()));
      const threadOf = ({ pid, tid }) => `${pid}:${tid}`;
      const mains = new Set(traceEvents.filter(({ args }) => args?.name === 'CrRendererMain').map(threadOf));
      const tasks = traceEvents.filter((event) => event.name === 'RunTask' && event.dur && mains.has(threadOf(event)));
      if (tasks.length === 0) throw new Error('The trace holds no task of the main thread.');
      return tasks.reduce((longest, { dur }) => Math.max(longest, dur), 0) / 1000;
    },
    async close() {
      await browser.close();
      await server.close();
    },
  };
}
