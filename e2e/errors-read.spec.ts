import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { SHOP } from './support/reports.ts';
import { expect, test } from './support/test.ts';

const fixture = (name) => readFileSync(`src/core/reports/fixtures/${name}.txt`, 'utf8');

test('a pasted table is found inside a CI log, and the page says what it skipped', async ({ app, page }) => {
  const log = `Note: Using configuration file /app/phpstan.neon.\n${fixture('github')}${fixture('table')}`;
  await app.paste(log.replace(/^/gm, '2025-03-04T10:20:30.1234567Z '));
  await expect(app.status).toHaveText('5 errors');
  await expect(page.getByRole('region', { name: 'Reports' })).toContainText(
    'PHPStan table. Skipped timestamps, the note on the config file and 5 CI annotations.',
  );
  await expect(page.getByRole('treeitem').first()).toContainText('General errors');
  await app.expectAccessible();
});

test('every format is told from its content', async ({ app, page }) => {
  const formats = [
    ['checkstyle', 'Checkstyle XML', 5],
    ['teamcity', 'TeamCity messages', 5],
    ['phpcs-full', 'PHP_CodeSniffer full report', 2],
    ['psalm', 'Psalm JSON', 2],
    ['sarif', 'SARIF', 3],
  ];
  for (const [index, [name, format, count]] of formats.entries()) {
    await app.openFiles({ [`output-${index}`]: gzipSync(fixture(name)) });
    await expect(page.getByRole('region', { name: 'Reports' })).toContainText(format);
    await expect(app.status).toHaveText(`${count} errors`);
  }
});

test('a truncated paste gives the errors that are there, and says that it is cut', async ({ app, page }) => {
  await app.paste(SHOP.slice(0, SHOP.indexOf('Cannot call method')));
  await expect(app.status).toHaveText('2 errors');
  await expect(page.getByText('Cut short. The report breaks off before its end')).toBeVisible();
  await app.expectAccessible();
});

test('a bare message is explained at once, with its identifier marked as inferred', async ({ app }) => {
  await app.paste('Cannot call method total() on Shop\\Order|null.');
  await expect(app.status).toHaveText('1 error');
  await expect(app.detail.getByRole('button', { name: 'method.nonObject' })).toBeVisible();
  await expect(app.detail.getByText('inferred', { exact: true })).toBeVisible();
});

test('text that is no report is named, and the report before it stays', async ({ app, page }) => {
  await app.paste(SHOP);
  await expect(app.status).toHaveText('6 errors');
  await app.paste('<html><body>502 Bad Gateway</body></html>');
  await expect(page.getByText(/This looks like an HTML page\. Strata reads/)).toBeVisible();
  await expect(app.status).toHaveText('6 errors');
});

test('a clean run says so, and closing it leaves the way to another report', async ({ app, page }) => {
  await app.openFiles({ 'clean.txt': ' [OK] No errors\n', 'phpstan.neon': 'parameters:\n\tlevel: 5\n' });
  await expect(app.status).toHaveText('0 errors');
  await expect(page.getByText('The analyser found nothing to report.')).toBeVisible();
  await app.expectAccessible();
  await page.getByRole('button', { name: 'More actions' }).click();
  await page.getByRole('menuitem', { name: 'Close clean.txt' }).click();
  await expect(page.getByText('No report is loaded')).toBeVisible();
  await app.expectAccessible();
});

test('markup in a report stays text', async ({ app, page }) => {
  await app.paste('/app/<b>x.php:1:Bad <img src=x onerror=alert(1)> here.\n');
  await expect(app.detail).toContainText('<img src=x onerror=alert(1)>');
  await expect(page.locator('main img, main b')).toHaveCount(0);
});
