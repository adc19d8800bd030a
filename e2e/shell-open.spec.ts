import { jsonReport } from './support/reports.ts';
import { expect, test } from './support/test.ts';

const REPORT = jsonReport([
  ['/app/src/Cart.php', 4, 'variable.undefined', 'Undefined variable: $sum'],
  ['/app/src/Till.php', 9, 'function.notFound', 'Function ring not found.'],
]);

test('the empty page offers the command and the sample', async ({ app, page }) => {
  await page.getByRole('button', { name: 'Copy the command' }).click();
  expect(await app.clipboard()).toContain('phpstan analyse --error-format=json');
  await app.expectAccessible();

  await page.getByRole('button', { name: 'Try the sample' }).click();
  await expect(app.status).toContainText('errors');
  await app.showTab('Config');
  await expect(page.getByRole('tree')).toContainText('company.neon');
  await app.showTab('Baseline');
  await expect(app.status).toContainText('entries');
});

test('the sample gives way to real data', async ({ app, page }) => {
  await page.getByRole('button', { name: 'Try the sample' }).click();
  await expect(app.status).toContainText('errors');
  await app.paste(REPORT);
  await expect(app.status).toHaveText('2 errors');
  await page.getByRole('button', { name: /^Workspace/ }).click();
  await expect(page.getByRole('list', { name: 'Open now' }).getByRole('listitem')).toHaveText([/^Pasted text/]);
  await app.expectAccessible();
});

test('input that is not understood is explained, and what was loaded stays', async ({ app, page }) => {
  await app.paste(REPORT);
  await expect(app.status).toHaveText('2 errors');
  await app.paste('<!doctype html><html><body>Sign in to see this build</body></html>');
  await expect(page.getByRole('alert')).toContainText(/HTML[^]*PHPStan/);
  await expect(app.status).toHaveText('2 errors');
});

test('the URL brings back the tab and the filter, and Back and Forward work', async ({ app, page, context }) => {
  await app.paste(REPORT);
  await app.filter.fill('ring');
  await expect(app.status).toHaveText('1 of 2 errors');
  const filtered = page.url();
  await app.showTab('Config');

  await page.goBack();
  await expect(app.status).toHaveText('1 of 2 errors');
  await page.goBack();
  await expect(app.status).toHaveText('2 errors');
  await page.goForward();
  await page.goForward();
  await expect(page.getByRole('tab', { name: 'Config' })).toHaveAttribute('aria-selected', 'true');

  const other = await context.newPage();
  await other.goto(filtered);
  await expect(other.getByRole('status')).toHaveText('1 of 2 errors');
});

test('the palette and the keys reach the actions', async ({ app, page }) => {
  await app.paste(REPORT);
  await expect(app.status).toHaveText('2 errors');
  await page.keyboard.press('ControlOrMeta+k');
  await page.getByRole('combobox', { name: 'Find an action' }).fill('dark theme');
  await app.expectAccessible();
  await page.keyboard.press('Enter');
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark');

  await page.keyboard.press('?');
  await expect(page.getByRole('dialog', { name: 'Keyboard shortcuts' })).toContainText('Next row');
  await app.expectAccessible();
  await page.keyboard.press('Escape');
  await page.keyboard.press('/');
  await expect(app.filter).toBeFocused();
});
