import { openPhpstanProject } from './support/phpstan-project.ts';
import { expect, test } from './support/test.ts';

test('shows the PHP_CodeSniffer ruleset, each part with its line', async ({ app, page }) => {
  await openPhpstanProject(app, page, 'PHPCS');
  await expect(page.getByRole('list', { name: 'Exclusions' })).toHaveText('*/Legacy/*line 5');
  await page.getByRole('button', { name: 'lineLimit = 140 line 12' }).click();
  await expect(app.detail.getByRole('region', { name: 'Source' })).toContainText('lineLimit');
  await app.expectAccessible();

  await app.filter.fill('FileHeader');
  await expect(page.getByRole('list', { name: 'Rules' }).getByRole('button')).toHaveText([
    'PSR12line 7',
    'excludePSR12.Files.FileHeaderline 8',
  ]);
});

test('locates a fault in the ruleset', async ({ app, page }) => {
  await openPhpstanProject(app, page, 'PHPCS', { 'phpcs.xml': '<ruleset>\n<rule ref="PSR12">\n</ruleset>' });
  await expect(page.getByText('Invalid XML')).toContainText('phpcs.xml:3');
});
