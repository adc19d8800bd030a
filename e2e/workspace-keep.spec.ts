import { button, ERRORS, openBaseline, projectFiles, removeEntry, reportOf } from './support/baselines.ts';
import { drive, expect, test } from './support/test.ts';

const REPORT = reportOf([ERRORS.total, ERRORS.tax]);

async function pasteAndStore(app) {
  await app.paste(REPORT);
  await expect(app.status).toHaveText('2 errors');
  await expect.poll(app.stored).toContain('$tax');
}

test('a reload brings back the report and the view', async ({ app, page }) => {
  await pasteAndStore(app);
  await app.filter.fill('$tax');
  await page.reload();
  await expect(app.status).toHaveText('1 of 2 errors');
});

test('a folder reopens with one click where the browser wants to be asked', async ({ app, page }) => {
  await openBaseline(app, page);
  await removeEntry(page, 'send()');
  await page.addInitScript(() => (FileSystemHandle.prototype.queryPermission = async () => 'prompt'));
  await page.reload();
  await button(page, 'Reopen project').click();
  await expect(app.status).toHaveText('4 entries for 6 errors');
});

test('edits wait for a folder that has to be chosen again', async ({ app, page }) => {
  await app.openFolder(await projectFiles());
  await app.showTab('Baseline');
  await removeEntry(page, 'send()');
  await page.reload();
  await expect(page.getByText('Choose it again')).toBeVisible();
  await app.expectAccessible();
  await app.openFolder(await projectFiles());
  await expect(app.status).toHaveText('4 entries for 6 errors');
});

test('recent workspaces reopen, and can all be forgotten', async ({ app, page }) => {
  await pasteAndStore(app);
  await button(page, /^Workspace/).click();
  await button(page, 'New workspace').click();
  const recent = page.getByRole('region', { name: 'Recent workspaces' });
  await expect(recent).toBeVisible();
  await app.expectAccessible();
  await button(recent, /^pasted/i).click();
  await expect(app.status).toHaveText('2 errors');

  await button(page, /dark theme/).click();
  page.once('dialog', (dialog) => void dialog.accept());
  await button(page, /^Workspace/).click();
  await button(page, 'Forget everything').click();
  await expect(button(page, 'Try the sample')).toBeVisible();
  await expect.poll(app.stored).toBe('[{},{}]');
  await expect(recent).toBeHidden();
});

test('two tabs keep their own edits', async ({ app, page, context }) => {
  await openBaseline(app, page);
  const second = await context.newPage();
  await second.goto(page.url());
  await removeEntry(second, '$tax');
  await removeEntry(page, 'send()');

  await Promise.all([page.reload(), second.reload()]);
  await expect(app.status).toHaveText('4 entries for 6 errors');
  await expect(drive(second).status).toHaveText('4 entries for 4 errors');
});

const BROKEN_STORAGE = {
  full: () => {
    IDBObjectStore.prototype.put = () => {
      throw new DOMException('No room', 'QuotaExceededError');
    };
  },
  refused: () => {
    const deny = () => {
      throw new DOMException('Access is denied', 'SecurityError');
    };
    for (const name of ['indexedDB', 'localStorage', 'sessionStorage'])
      Object.defineProperty(window, name, { get: deny });
  },
};

for (const [state, script] of Object.entries(BROKEN_STORAGE)) {
  test(`storage that is ${state} gives a notice, and the page works on`, async ({ app, page }) => {
    await page.addInitScript(script);
    await page.reload();
    await expect(button(page, 'Try the sample')).toBeVisible();
    await app.paste(REPORT);
    await expect(page.getByRole('region', { name: 'Notices' })).toContainText(
      new RegExp(`will not survive a reload.*${state}`),
    );
    await app.filter.fill('$tax');
    await button(page, /dark theme/).click();
    await expect(app.status).toHaveText('1 of 2 errors');
  });
}

test('a worker that dies is replaced, with the pending edits intact', async ({ app, page }) => {
  await openBaseline(app, page, { report: [ERRORS.total, ERRORS.tax] });
  await removeEntry(page, 'send()');
  await page.workers()[0].evaluate(() =>
    setTimeout(() => {
      setTimeout(close);
      throw new Error('Simulated crash');
    }),
  );
  await expect(page.getByText('The background worker stopped and was restarted')).toBeVisible();
  await app.filter.fill('path:src/Billing/');
  await expect(app.status).toContainText('2 of 4 entries');
});
