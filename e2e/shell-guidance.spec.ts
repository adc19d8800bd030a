import { BASELINE, BASELINED, button, generated, openBaseline, pressRemove, removeEntry } from './support/baselines.ts';
import { jsonReport, SHOP } from './support/reports.ts';
import { expect, test } from './support/test.ts';

test('the header counts unsaved changes on every tab, and opens their review', async ({ app, page }) => {
  const disk = await openBaseline(app, page);
  await removeEntry(page, 'clear()');
  await removeEntry(page, 'add()');
  await app.showTab('Config');
  await button(page, '2 unsaved changes').click();
  await button(page.getByRole('dialog'), 'Save').click();
  await expect(page.getByText(/^Saved /)).toBeVisible();
  await expect(page.getByRole('dialog')).toBeHidden();
  await expect(button(page, /unsaved change/)).toBeHidden();
  expect(await disk.read(BASELINE)).toBe(await generated(BASELINED.filter((row) => !row.startsWith('src/Cart/'))));
  await expect(page.getByRole('tab', { name: 'Config' })).toHaveAttribute('aria-selected', 'true');
});

test('a disabled action says why, in a notice that covers nothing', async ({ app, page }) => {
  const reason = 'first open the project’s folder';
  await app.paste(SHOP);
  await expect(app.status).toHaveText('6 errors');
  await page.keyboard.press('b');
  const notices = page.getByRole('region', { name: 'Notices' });
  await expect(notices).toContainText(reason);
  const [main, notice] = await Promise.all([page.getByRole('main').boundingBox(), notices.boundingBox()]);
  expect(main.y + main.height).toBeLessThanOrEqual(notice.y);
  await button(page, 'More actions').click();
  await expect(page.getByRole('menuitem', { name: 'Add the selection' })).toContainText(reason);
});

test('a folder joins the error in sight, and another project closes its report', async ({ app, page }) => {
  const rows = [2, 3].map((line) => ['/app/src/Till.php', line, 'variable.undefined', `Undefined variable: $v${line}`]);
  await app.paste(jsonReport(rows));
  await page.getByRole('treeitem', { name: '$v3' }).click();
  await app.openFolder({ 'src/Till.php': '<?php\necho $v2;\necho $v3;\n' }, 'shop');
  await expect(app.detail.locator('[aria-current]')).toHaveText('3echo $v3;');

  await app.openFolder({ 'phpstan.neon': 'parameters:\n\tlevel: 5\n', 'src/Post.php': '<?php\n' }, 'blog');
  await expect(page.getByText('Closed Pasted text')).toBeVisible();
  await app.showTab('Errors');
  await expect(page.getByText('No report is loaded')).toBeVisible();
});

test('the diff of a large baseline shows the file’s own line numbers', async ({ app, page }) => {
  const rows = Array.from({ length: 2100 }, (_, nth) => `src/A.php | Fault number ${1000 + nth}. | demo.fault`);
  const text = await generated(rows);
  await app.openFiles({ [BASELINE]: text });
  await app.filter.fill('3090');
  await expect(app.status).toContainText('1 of 2,100');
  await pressRemove(page, 'Fault number');
  await button(page, '1 unsaved change').click();
  const line = text.split('\n').findIndex((each) => each.includes('3090')) + 1;
  await expect(page.getByRole('dialog').locator('.original .line-numbers').getByText(String(line))).toBeVisible();
});
