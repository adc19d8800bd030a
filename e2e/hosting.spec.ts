import { preview } from 'vite';
import { openShareDialog } from './support/sharing.ts';
import { drive, expect, test } from './support/test.ts';

test.use({ serviceWorkers: 'allow' });

async function withHost(work) {
  const server = await preview({ base: '/tools/strata/', logLevel: 'silent', preview: { host: '127.0.0.1', port: 0 } });
  await work(server.resolvedUrls.local[0], () => server.close()).finally(() => server.close());
}

/** Touches every part that loads on demand: the views, the worker's modules, Monaco and the viewer. */
async function tour(page, testInfo) {
  const app = drive(page);
  await page.getByRole('button', { name: 'Try the sample' }).click();
  await page
    .getByRole('treeitem', { name: /undefined property/ })
    .first()
    .click({ position: { x: 15, y: 10 } });
  await expect(app.detail.locator('[data-line]')).toContainText('order');
  await app.showTab('Config');
  await page.getByRole('treeitem', { name: /^level/ }).click();
  await expect(app.detail.locator('.view-lines')).toContainText('level');
  await app.showTab('Baseline');
  await page.getByRole('button', { name: /^Shrink/ }).click();
  await expect(app.detail.locator('.monaco-diff-editor')).toContainText('count');
  await (await openShareDialog(page)).downloadFile(testInfo.outputPath('shared.html'));
}

test('under a base path, it asks for nothing but its own files and breaks no rule of its policy', async ({
  page,
  context,
}, testInfo) => {
  const requests = [];
  const complaints = [];
  context.on('request', (request) => requests.push(`${request.method()} ${request.url()}`));
  page.on('console', (message) => message.type() === 'error' && complaints.push(message.text()));
  await withHost(async (url) => {
    await page.goto(url);
    await tour(page, testInfo);
    expect(url).toContain('/tools/strata/');
    expect(requests.length).toBeGreaterThan(10);
    expect(
      requests.filter((request) => !request.startsWith(`GET ${url}`) && !/^GET (?:blob|data):/.test(request)),
    ).toEqual([]);
    expect(complaints).toEqual([]);
  });
});

test('its policy stops inline scripts and other origins', async ({ page, baseURL }) => {
  await withHost(async (url) => {
    await page.goto(url);
    const blocked = await page.evaluate(async (otherOrigin) => {
      const seen = [];
      const both = new Promise((resolve) =>
        addEventListener(
          'securitypolicyviolation',
          (event) => seen.push(event.effectiveDirective) === 2 && resolve(seen),
        ),
      );
      document.body.append(Object.assign(document.createElement('script'), { textContent: 'document.title = "ran"' }));
      await fetch(otherOrigin).catch(() => {});
      return both;
    }, baseURL);
    expect(blocked).toEqual(['script-src-elem', 'connect-src']);
  });
});

test('after one visit it is an app that works with its host gone', async ({ page, context }, testInfo) => {
  await withHost(async (url, stopHost) => {
    await page.goto(url);
    await page.evaluate(() => navigator.serviceWorker.ready.then(() => true));
    const { errors, data } = await (await context.newCDPSession(page)).send('Page.getAppManifest');
    expect([errors, JSON.parse(data).display]).toEqual([[], 'standalone']);

    await stopHost();
    await context.setOffline(true);
    await page.reload();
    await tour(page, testInfo);
  });
});
