import { jsonReport } from './support/reports.ts';
import { expect, test } from './support/test.ts';

const DESK = `<?php
namespace Library;

/** The front desk. */
final class Desk
{
    /**
     * Lends a book
     * to a member.
     *
     * The loan starts today.
     *
     * @param array{
     *   days: int,
     * } $terms How long
     *          it may be kept.
     * @throws Overdue
     * @audited
     */
    public function lend(array $terms): int
    {
        echo $member;
        return $loan;
    }

    public function close(): void { echo $hour; }
}
`.replaceAll('\n', '\r\n');

const reportOn = (file) =>
  jsonReport([
    [file, 22, 'variable.undefined', 'Undefined variable: $member'],
    [file, 23, 'variable.undefined', 'Undefined variable: $loan'],
    [file, 26, 'variable.undefined', 'Undefined variable: $hour'],
  ]);

const select = (page, text) => page.getByRole('treeitem').filter({ hasText: text }).click();
const editorLink = (app, name) => app.detail.getByRole('link', { name: `Open in editor: ${name}` });

async function open({ app, page }, reportedPath, files = {}) {
  await app.openFolder({ 'src/Desk.php': DESK, ...files });
  await app.paste(reportOn(reportedPath));
  await select(page, '$loan');
}

async function mapPaths({ app, page }, label, value) {
  await app.detail.getByRole('button', { name: 'Map paths' }).click();
  await page.getByLabel(label).fill(value);
  await app.expectAccessible();
  await page.keyboard.press('Enter');
}

test("shows the source with all the file's errors, and the docblock in parts", async ({ app, page }) => {
  await open({ app, page }, '/var/www/html/src/Desk.php');
  await expect(app.detail.locator('[data-line="23"]')).toContainText('return $loan;');
  await expect(app.detail.locator('[aria-current]')).toHaveText('23    return $loan;');
  await app.expectAccessible();
  await app.detail.getByRole('button', { name: 'Whole file' }).click();
  await expect(app.detail.locator('.squiggly-error')).toHaveCount(3);

  const docblock = app.detail.locator('section').filter({ has: page.getByRole('heading', { name: 'Docblock' }) });
  await expect(docblock.locator('p')).toHaveText([
    'Desk::lend()',
    'Lends a book to a member.',
    'The loan starts today.',
  ]);
  await expect(docblock.locator('dt')).toHaveText(['@param', '@throws', '@audited']);
  await expect(docblock.locator('dd').first()).toHaveText('array{days: int} $terms How long it may be kept.');
  await app.expectAccessible();

  await select(page, '$hour');
  await expect(docblock.locator('p')).toHaveText(['Desk::close() has no docblock.', 'Desk', 'The front desk.']);
});

test('the line, the actions and the first fix are in sight, and the message is said once', async ({ app, page }) => {
  const message =
    'Parameter #1 $terms of method Library\\Desk::lend() expects array{days: int}, array{days: string} given.';
  await app.openFolder({ 'src/Desk.php': DESK });
  await app.paste(jsonReport([['/app/src/Desk.php', 23, 'argument.type', message]]));
  const fix = app.detail.locator('section').filter({ has: page.getByRole('heading', { name: 'How to fix it' }) });
  const copy = app.detail.getByRole('button', { name: 'Copy ignore comment' });
  for (const part of [app.detail.locator('[aria-current]'), editorLink(app, 'PhpStorm'), copy, fix])
    await expect(part).toBeInViewport({ ratio: 1 });
  expect((await app.detail.textContent()).split(message)).toHaveLength(2);
});

for (const path of ['C:\\Users\\Zoë\\my library\\src\\Desk.php', 'src/Desk.php', 'Desk.php']) {
  test(`finds ${path} in the folder`, async ({ app, page }) => {
    await open({ app, page }, path);
    await expect(app.detail.locator('[data-line="23"]')).toContainText('return $loan;');
  });
}

test('the user corrects a root that was inferred wrongly', async ({ app, page }) => {
  await open({ app, page }, '/ci/src/Desk.php', { 'Desk.php': DESK.replace('$loan', '$other') });
  await expect(app.detail.locator('[data-line="23"]')).toContainText('return $loan;');
  await mapPaths({ app, page }, 'Where the folder was when PHP ran', '/ci/src');
  await expect(app.detail.locator('[data-line="23"]')).toContainText('return $other;');
});

test('a relative path that fits two folders is left to the user', async ({ app, page }) => {
  await open({ app, page }, 'Desk.php', { 'legacy/Desk.php': '<?php' });
  await expect(app.detail).toContainText('Desk.php is not in the open folder');
  await mapPaths({ app, page }, 'Subfolder that relative paths start in', 'legacy');
  await expect(app.detail).toContainText('The file has no line 23');
});

test('opens the line in an editor, at the path on this computer', async ({ app, page }) => {
  const config = "parameters:\n\tlevel: 5\n\teditorUrl: 'zed://file%%file%%:%%line%%'\n";
  await open({ app, page }, '/app/src/Desk.php', { 'phpstan.neon': config });
  await mapPaths({ app, page }, 'Where the folder is on this computer', '/work/my library');
  await expect(editorLink(app, 'editorUrl')).toHaveAttribute('href', 'zed://file/work/my%20library/src/Desk.php:23');

  await page.evaluate(() => void (window.open = (href) => void (window.opened = href)));
  await app.detail.getByRole('button', { name: 'Choose the editor' }).click();
  await page.getByRole('menuitem', { name: 'VS Code' }).click();
  const link = 'vscode://file/work/my%20library/src/Desk.php:23';
  expect(await page.evaluate(() => window.opened)).toBe(link);
  await expect(editorLink(app, 'VS Code')).toHaveAttribute('href', link);
});

test('an editorUrl that is a script gives no link', async ({ app, page }) => {
  await open({ app, page }, '/app/src/Desk.php', {
    'phpstan.neon': "parameters:\n\teditorUrl: 'javascript:alert(%%line%%)'\n",
  });
  await expect(app.detail).toContainText("The project's editorUrl is not a link that can be opened");
  await expect(editorLink(app, 'editorUrl')).toHaveCount(0);
});

test('without the folder, says how to see the source', async ({ app, page }) => {
  await app.paste(reportOn('/app/src/Desk.php'));
  await select(page, '$loan');
  await expect(app.detail).toContainText("Drop the project's folder");
  await expect(editorLink(app, 'PhpStorm')).toHaveAttribute('href', 'phpstorm://open?file=/app/src/Desk.php&line=23');
});

test('a link shared with source shows the same lines and docblock', async ({ app, page, browser }) => {
  await open({ app, page }, 'Desk.php');
  await page.getByRole('button', { name: 'Share' }).click();
  const link = page.getByRole('textbox', { name: 'Link' });
  await expect(link).toHaveValue(/#/);
  const withoutSource = await link.inputValue();
  await page.getByRole('checkbox', { name: 'Source code' }).check();
  await expect.poll(async () => (await link.inputValue()).length).toBeGreaterThan(withoutSource.length);

  const other = await browser.newPage();
  await other.goto(await link.inputValue());
  const detail = other.getByRole('region', { name: 'Detail' });
  await expect(detail.locator('[data-line]')).toContainText('return $loan;');
  await expect(detail.locator('[aria-current]')).toContainText('23');
  await expect(detail).toContainText('Lends a book to a member.');
  await other.close();
});
