import { expect, test } from './support/test.ts';

/** Pastes a report of one error, and selects it. */
async function show({ page, app }, error) {
  const messages = [{ line: 12, ignorable: true, ...error }];
  await app.paste(
    JSON.stringify({
      totals: { errors: 0, file_errors: 1 },
      files: { '/app/src/Cart.php': { errors: 1, messages } },
      errors: [],
    }),
  );
  await selectFirst({ page, app });
}

async function selectFirst({ page, app }) {
  await expect(app.status).toContainText('1 error');
  await page.getByRole('treeitem').last().click();
  await expect(app.detail.getByRole('heading', { name: 'How to fix it' })).toBeVisible();
}

test('explains an error with its own names, its level, fixes in order, the ignore comment and a link', async ({
  page,
  app,
}) => {
  await show(
    { page, app },
    { message: 'Cannot call method total() on Shop\\Cart|null.', identifier: 'method.nonObject' },
  );
  await expect(app.detail).toContainText('The value is Cart|null,');
  const examples = app.detail.locator('pre:visible');
  await expect(examples).toHaveText([/^if \(\$value === null\)/]);
  await app.detail.getByText(/^More: \d other fixes$/).click();
  await expect(app.detail).toContainText('Reported from level 8 on.');
  await expect(examples).toHaveText([/^if /, /^assert\(/, /@phpstan-ignore/]);
  await expect(app.detail.getByRole('link', { name: 'method.nonObject on phpstan.org' })).toHaveAttribute(
    'href',
    'https://phpstan.org/error-identifiers/method.nonObject',
  );
  await app.expectAccessible();
});

test('says that the identifier of a bare message is inferred, and gives a framework hint', async ({ page, app }) => {
  await app.paste('Call to an undefined method Illuminate\\Database\\Eloquent\\Builder::paid().');
  await selectFirst({ page, app });
  await expect(app.detail).toContainText('Inferred from the wording');
  await app.detail.getByText(/^More: .*Laravel/).click();
  await expect(app.detail.getByRole('heading', { name: 'Laravel' })).toBeVisible();
  await app.expectAccessible();
});

test('offers no ignore comment for an error that cannot be ignored', async ({ page, app }) => {
  await show(
    { page, app },
    { message: 'Class A extends unknown class B.', identifier: 'class.notFound', ignorable: false },
  );
  await expect(app.detail).toContainText('does not let this error be ignored');
  await expect(app.detail).not.toContainText('@phpstan-ignore');
});

test('shows dead-code tips as a tree', async ({ page, app }) => {
  const tip = ['Shop\\Cart::round', 'Shop\\Tax::RATE', 'Shop\\Tax::of']
    .map((member) => `• Thus ${member} is transitively also unused`)
    .join('\n');
  await show({ page, app }, { message: 'Unused Shop\\Cart::total', identifier: 'shipmonk.deadMethod', tip });
  const root = app.detail.getByRole('list', { name: 'Unused members' }).locator('> li');
  await expect(root.locator('> span')).toHaveText('Shop\\Cart::total');
  await expect(root.locator('> ul > li > span')).toHaveText(['Shop\\Cart', 'Shop\\Tax']);
  await expect(root.locator('> ul > li').last().getByRole('listitem')).toHaveText(['RATE', 'of']);
  await expect(app.detail.getByRole('link', { name: /phpstan\.org/ })).toHaveCount(0);
  await app.expectAccessible();
});

test('a tip stays text, and links only to web addresses', async ({ page, app }) => {
  const tip = 'See <fg=cyan>https://example.org/rule</>, <img src=x onerror=alert(1)> or javascript:alert(1)';
  await show({ page, app }, { message: 'Our own rule failed.', identifier: 'acme.rule', tip });
  await expect(app.detail).toContainText(
    'See https://example.org/rule, <img src=x onerror=alert(1)> or javascript:alert(1)',
  );
  await expect(app.detail.locator('a[href*="example.org"]')).toHaveAttribute('href', 'https://example.org/rule');
  await expect(app.detail.locator('img, a[href^="javascript"]')).toHaveCount(0);
  await expect(app.detail).toContainText('no explanation of this rule');
});
