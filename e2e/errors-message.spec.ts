import { jsonReport } from './support/reports.ts';
import { expect, test } from './support/test.ts';

const TERMS = 'days: int<1, max>, renewals: int, branch: Library\\Site\\Branch, reminders: list<non-empty-string>';
const SHAPE = `Parameter #2 $terms of method Library\\Lending\\Desk::lend() expects array{${TERMS}, note: string, fee: float}, array{${TERMS}, note: string|null} given.`;
const CUT = 'array{a: 1, b: 2, c: 3, d: 4, e: 5, f: 6, g: 7, h: 8, ...}';

const REPORT = jsonReport([
  ['/app/src/Desk.php', 10, 'argument.type', SHAPE],
  [
    '/app/src/Desk.php',
    20,
    'return.type',
    'Method Library\\Lending\\Desk::find() should return Library\\Item but returns Library\\Book|Library\\Map.',
  ],
  ['/app/src/Desk.php', 30, 'return.type', `Method Library\\Shelf::counts() should return ${CUT} but returns ${CUT}.`],
  [
    '/app/src/Desk.php',
    40,
    'offsetAccess.notFound',
    "Offset '<img src=x onerror=alert(1)>' does not exist on array{}.",
  ],
]);

const row = (page, text) => page.getByRole('treeitem').filter({ hasText: text });

test.beforeEach(async ({ app, page }) => {
  await app.paste(REPORT);
  await row(page, '$terms').click();
});

test('namespaces fold, and a long type is laid out over lines', async ({ app, page }) => {
  const message = app.detail.locator('[data-message]');
  await expect(message.getByText('Library\\Lending\\', { exact: true })).toBeHidden();
  await expect(message.getByTitle('Library\\Lending\\Desk', { exact: true })).toBeVisible();
  await expect(row(page, '$terms').getByTitle('Library\\Lending\\Desk')).toHaveText('Desk');

  await app.detail.getByRole('button', { name: 'Unfold the message' }).click();
  const [days, renewals] = await Promise.all(
    ['days: ', 'renewals: '].map((key) => message.getByText(key).first().boundingBox()),
  );
  expect(renewals.x).toBeCloseTo(days.x, 0);
  expect(renewals.y).toBeGreaterThan(days.y);
  await app.expectAccessible();
});

test('copying gives the original text', async ({ app, page }) => {
  await app.detail.getByRole('button', { name: 'Copy message' }).click();
  await expect.poll(app.clipboard).toBe(SHAPE);

  const message = app.detail.locator('[data-message]');
  await message.getByText('Desk', { exact: true }).selectText();
  await page.keyboard.press('ControlOrMeta+c');
  await expect.poll(app.clipboard).toBe('Library\\Lending\\Desk');

  await message.selectText();
  await page.keyboard.press('ControlOrMeta+c');
  await expect.poll(app.clipboard).toBe(SHAPE);
});

for (const [name, shown] of [
  ['Library\\Lending\\Desk', 2],
  ['Library\\Lending\\Desk::lend()', 1],
  ['$terms', 1],
]) {
  test(`clicking ${name} filters by it`, async ({ app }) => {
    await app.detail.getByRole('button', { name, exact: true }).click();
    await expect(app.status).toContainText(`${shown} of 4 errors`);
  });
}

test('a type is picked with the keyboard', async ({ app, page }) => {
  await app.detail
    .getByRole('button', { name: /^array\{days/ })
    .first()
    .focus();
  await page.keyboard.press('Enter');
  await expect(app.filter).toHaveValue(/^type:/);
  await expect(app.status).toContainText('1 of 4 errors');
});

test('the diff marks just the parts at fault', async ({ app }) => {
  await expect(app.detail.getByRole('list', { name: 'Differences' }).getByRole('listitem')).toHaveText([
    'In key note: It may be null, which is not accepted.',
    'Key fee is missing.',
  ]);
  await expect(app.detail.locator('[data-side=expected] mark')).toHaveText(['fee: float']);
  await expect(app.detail.locator('[data-side=given] mark')).toHaveText(['null']);

  const given = app.detail.locator('[data-side=given]');
  await expect(given).not.toContainText('renewals');
  await given.getByRole('button', { name: 'show 4 more lines' }).click();
  await expect(given).toContainText('renewals');
});

test('the diff says what it cannot tell', async ({ app, page }) => {
  const differences = app.detail.getByRole('list', { name: 'Differences' });
  await row(page, 'find()').click();
  await expect(differences).toContainText('class hierarchy');
  await row(page, 'counts()').click();
  await expect(differences).toContainText('PHPStan cut the type short');
  await expect(differences.getByRole('img', { name: 'At fault' })).toHaveCount(0);
  await app.expectAccessible();
});

test('markup in a message stays text', async ({ app, page }) => {
  await row(page, 'Offset').click();
  await expect(app.detail.locator('[data-message]')).toContainText('<img src=x onerror=alert(1)>');
  await expect(page.locator('img[src=x]')).toHaveCount(0);
});

test('with the folder open, its classes settle the diff and names lead to their declarations', async ({
  app,
  page,
}) => {
  const source = '<?php\nnamespace Library;\nclass Item {}\nclass Book extends Item {}\nclass Map {}\n';
  await app.openFolder({ 'src/Items.php': source });
  await page.getByRole('tab', { name: 'Errors' }).click();
  await row(page, 'find()').click();
  await expect(app.detail.locator('[data-side=given] mark')).toHaveText(['Library\\Map']);
  await app.detail.getByRole('button', { name: 'Go to declaration' }).click();
  await page.getByRole('menuitem', { name: 'Library\\Book' }).click();
  await expect(page.getByRole('dialog', { name: 'Library\\Book' })).toContainText('src/Items.php:4');
});

test("PHPStan's refusal to run leads to the line of the config", async ({ app, page }) => {
  await app.openFolder({ 'phpstan.neon': 'parameters:\n\tlevel: 1\n\tcheckAll: true\n' });
  await app.paste("Invalid configuration:\nUnexpected item 'parameters › checkAll'.\n");
  await page.getByRole('button', { name: 'Show phpstan.neon:3' }).click();
  await expect(page.getByRole('tab', { name: 'Config' })).toHaveAttribute('aria-selected', 'true');
  await expect(app.detail).toContainText('checkAll');
});
