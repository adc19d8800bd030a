import { SHOP } from './support/reports.ts';
import { expect, test } from './support/test.ts';

const SOURCES = ['src/Billing/Invoice.php', 'src/Billing/Tax/Rate.php', 'src/Cart.php', 'tests/CartTest.php'];
const PROJECT = {
  ...Object.fromEntries(SOURCES.map((path) => [path, '<?php\n'])),
  'phpstan.neon': 'includes:\n\t- phpstan-baseline.neon\nparameters:\n\tlevel: 9\n\tpaths: [src, tests]\n',
  'phpstan-baseline.neon': `parameters:
	ignoreErrors:
		-
			message: '#^Access to an undefined property Shop\\\\Order\\:\\:\\$items\\.$#'
			identifier: property.notFound
			count: 2
			path: src/Billing/Invoice.php
`,
};

test.beforeEach(async ({ app }) => {
  await app.openFolder(PROJECT);
  await app.paste(SHOP);
  await expect(app.status).toHaveText('6 errors');
});

test('each error is new or baselined', async ({ app, page }) => {
  await page
    .getByRole('treeitem', { name: /baselined/ })
    .first()
    .click();
  await expect(app.detail).toContainText('Hidden by an entry in phpstan-baseline.neon');
  await app.filter.fill('is:new');
  await expect(app.status).toHaveText('4 of 6 errors');
  await app.expectAccessible();
});

test('selected errors, or all that pass the filter, are added to the baseline', async ({ app, page }) => {
  await app.filter.fill('is:new');
  await expect(app.status).toHaveText('4 of 6 errors');
  await page.getByRole('treeitem', { name: /undefined property/ }).click();
  await page.getByRole('treeitem', { name: /no return type/ }).click({ modifiers: ['Shift'] });
  await page.getByRole('button', { name: 'Add 2 to the baseline' }).click();
  await expect(app.status).toHaveText('2 of 6 errors');

  await page.getByRole('button', { name: 'More actions' }).click();
  await page.getByRole('menuitem', { name: 'Add all 2 errors shown to the baseline' }).click();
  await expect(app.status).toHaveText('0 of 6 errors');
});
