import { gunzipSync } from 'node:zlib';
import { drive, expect } from './test.ts';

export async function openShareDialog(page) {
  await page.getByRole('button', { name: 'Share', exact: true }).click();
  const dialog = page.getByRole('dialog');
  const field = dialog.getByRole('textbox', { name: 'Link' });
  await expect(field).toBeVisible();
  return {
    dialog,
    link: () => field.inputValue(),
    async downloadFile(path) {
      const [download] = await Promise.all([
        page.waitForEvent('download'),
        dialog.getByRole('button', { name: 'Download HTML file' }).click(),
      ]);
      await download.saveAs(path);
      return path;
    },
  };
}

/** The data of a link or an exported file, decoded without any of Strata's code. */
export function decodeShared(text) {
  const [, packed] = /(?:&d=|id="strata-snapshot">)([\w-]+)/.exec(text);
  return gunzipSync(Buffer.from(packed, 'base64url')).toString();
}

/** Opens an address in a browser that has never seen the project. */
export async function visitAsGuest(browser, url, work, options = {}) {
  const context = await browser.newContext(options);
  const page = await context.newPage();
  await page.goto(url);
  await work(drive(page), page);
  await context.close();
}
