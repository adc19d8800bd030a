// Takes the manual's pictures of the sample project, from the current build.
import { chromium } from '@playwright/test';
import { preview } from 'vite';
import { findChromium } from './chromium.mjs';

const server = await preview({ logLevel: 'silent', preview: { host: '127.0.0.1', port: 0 } });
const browser = await chromium.launch({ executablePath: findChromium() });
const page = await browser.newPage({ viewport: { width: 1360, height: 760 } });

const select = (text) => page.locator('[data-list]').getByText(text).first().click();
const showTab = (name) => page.getByRole('tab', { name }).click();

async function take(name, colorScheme = 'light') {
  await page.emulateMedia({ colorScheme });
  await page.mouse.move(0, 0);
  // Monaco colours its text a moment after it is drawn.
  await page.waitForTimeout(2000);
  await page.screenshot({ path: `docs/images/${name}.png` });
}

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

await browser.close();
await server.close();
