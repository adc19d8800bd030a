import { preview } from 'vite';
import { BASELINE, BASELINED, button, generated, removeEntry } from './support/baselines.ts';
import { launchOptions } from './support/browser.ts';
import { openShareDialog } from './support/sharing.ts';
import { drive, expect, test } from './support/test.ts';

const HOST = 'strata.test';

test.use({ launchOptions: launchOptions(`--host-resolver-rules=MAP ${HOST} 127.0.0.1`) });

test('without HTTPS, dropping and copying work, and a duplicated tab keeps its own edits', async ({ app, page }) => {
  const server = await preview({ logLevel: 'silent', preview: { host: '127.0.0.1', port: 0, allowedHosts: [HOST] } });
  try {
    await page.goto(server.resolvedUrls.local[0].replace('127.0.0.1', HOST));
    expect(await page.evaluate(() => ['clipboard' in navigator, 'locks' in navigator])).toEqual([false, false]);
    await app.drop(`${app.writeFolder({ [BASELINE]: await generated(BASELINED) })}/${BASELINE}`);
    await expect.poll(app.stored).toContain('$tax');

    const [second] = await Promise.all([page.waitForEvent('popup'), page.evaluate(() => void open(location.href))]);
    await removeEntry(second, '$tax');
    await removeEntry(page, 'send()');
    await Promise.all([page.reload(), second.reload()]);
    await expect(app.status).toHaveText('4 entries for 6 errors');
    await expect(drive(second).status).toHaveText('4 entries for 4 errors');

    await button((await openShareDialog(page)).dialog, 'Copy link').click();
    await page.keyboard.press('Escape');
    await page.keyboard.press('ControlOrMeta+v');
    await expect(page.getByText('This is a shared view')).toBeVisible();
  } finally {
    await server.close();
  }
});
