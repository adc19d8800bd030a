import { expect, test } from './support/test.ts';

test('completes and explains parameters from the schema', async ({ app, page }) => {
  await app.openFolder({ 'phpstan.neon': 'parameters:\n\tlevel: 6\n\ttipsOfTheDay: false\n' });
  await app.showTab('Config');
  await page.getByRole('treeitem', { name: 'tipsOfTheDay' }).click();
  const line = app.detail.locator('.view-line', { hasText: 'tipsOfTheDay' });

  await line.getByText('tipsOfTheDay').hover();
  await expect(page.locator('.monaco-hover').getByText('Default: true')).toBeVisible();

  await line.click();
  await page.keyboard.press('End');
  await page.keyboard.press('Enter');
  await page.keyboard.type('checkUninit');
  await expect(page.locator('.suggest-widget')).toContainText('checkUninitializedProperties');
  await page.keyboard.press('Enter');
  await page.keyboard.type('true');
  await expect(page.getByRole('treeitem', { name: 'checkUninitializedProperties' })).toContainText('true');
});
