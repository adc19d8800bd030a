import { openPhpstanProject, PHPSTAN_PROJECT } from './support/phpstan-project.ts';
import { expect, test } from './support/test.ts';

test('tells whether a file is analysed, by which line, and which ignores apply', async ({ app, page }) => {
  await openPhpstanProject(app, page, 'Test a file');
  const path = page.getByRole('textbox', { name: 'File path' });
  const lines = page.getByRole('list', { name: 'Deciding lines' }).getByRole('listitem');

  await path.fill('src/Billing/Invoice.php');
  await expect(page.getByText('Analysed.', { exact: true })).toBeVisible();
  await expect(page.getByRole('status')).toHaveText(/^\d+ ignores?$/);
  await expect(lines).toHaveText(['paths: srcphpstan.neon:7']);
  await expect(page.getByRole('list', { name: 'Ignores that apply' }).getByRole('listitem')).toContainText([
    /return\.type2× in src\/Billing\/Invoice\.php/,
    /missingType\.genericseverywhere/,
  ]);
  await app.expectAccessible();

  await path.fill('src/Legacy/Report.php');
  await expect(page.getByText('Scanned only.')).toBeVisible();

  await path.fill('src/Billing/Fixtures/Broken.php');
  await expect(page.getByText('Excluded.')).toBeVisible();
  await lines.getByRole('button', { name: 'phpstan.neon:12' }).click();
  await expect(app.detail.getByRole('region', { name: 'Source' })).toContainText('src/*/Fixtures/*');
});

test('tells whether an exception is checked', async ({ app, page }) => {
  await openPhpstanProject(app, page, 'Test a file');
  const name = page.getByRole('textbox', { name: 'Exception class' });

  await name.fill('App\\Billing\\PaymentFailed');
  await expect(page.getByText('Unchecked. It is a kind of LogicException.')).toBeVisible();
  await expect(page.getByRole('list', { name: 'Deciding lines' })).toContainText('phpstan.neon:17');
  await app.expectAccessible();

  await name.fill('RuntimeException');
  await expect(page.getByText('Checked.', { exact: true })).toBeVisible();

  await name.fill('Vendor\\Mystery');
  await expect(page.getByText('Cannot tell.')).toBeVisible();
});

test('says when a custom resolver decides', async ({ app, page }) => {
  const config = `${PHPSTAN_PROJECT['phpstan.neon']}\texceptionTypeResolver!:\n\t\tclass: App\\OwnResolver\n`;
  await openPhpstanProject(app, page, 'Test a file', { 'phpstan.neon': config });
  await page.getByRole('textbox', { name: 'Exception class' }).fill('RuntimeException');
  await expect(page.getByText('Decided by a custom resolver.')).toBeVisible();
  await expect(page.getByRole('list', { name: 'Deciding lines' })).toContainText('App\\OwnResolver');
});
