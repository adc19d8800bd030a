import { expect, test } from './support/test.ts';

const FIRST_ROWS = { Errors: /undefined property/, Config: /^level/, Baseline: /undefined property/ };

for (const colorScheme of ['light', 'dark']) {
  for (const width of [1440, 1024, 390]) {
    test.describe(`${colorScheme}, ${width} px`, () => {
      test.use({ colorScheme, viewport: { width, height: 850 } });

      test('every view fits, and axe finds nothing', async ({ app, page }) => {
        test.slow();
        async function expectSound() {
          expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
          await app.expectAccessible();
        }

        await expectSound();
        await page.getByRole('button', { name: 'Try the sample' }).click();
        for (const [tab, text] of Object.entries(FIRST_ROWS)) {
          await app.showTab(tab);
          await page.locator('[data-list]').getByText(text).first().click();
          await expect(app.detail.getByRole('heading').first()).toBeVisible();
          await expect(page.locator('[aria-busy=true]')).toHaveCount(0);
          await expectSound();
        }
        await page.getByRole('button', { name: 'Share' }).click();
        await expect(page.getByRole('textbox', { name: 'Link' })).toBeVisible();
        await expectSound();
      });
    });
  }
}

test('the keyboard alone goes from the empty page to a shrunk baseline', async ({ app, page }) => {
  const { keyboard } = page;
  await page.getByLabel('Open folder').focus();
  await keyboard.press('Tab');
  await keyboard.press('Enter');
  await expect(app.status).toHaveText('30 errors');

  await keyboard.press('/');
  await keyboard.type('id:variable.undefined ');
  await expect(app.status).toHaveText('1 of 30 errors');
  await keyboard.press('Enter');
  await keyboard.press('End');
  await expect(app.detail).toContainText('$label might not be defined');

  await keyboard.press('2');
  await expect(page.getByRole('treeitem', { name: /^level/ })).toBeVisible();
  await keyboard.press('j');
  await expect(app.detail.getByRole('list', { name: 'History' })).toContainText('company.neon');

  await keyboard.press('3');
  await expect(page.getByRole('button', { name: /^Shrink/ })).toBeEnabled();
  await keyboard.press('ControlOrMeta+k');
  await expect(page.getByRole('combobox', { name: 'Find an action' })).toBeFocused();
  await keyboard.type('shrink');
  await keyboard.press('Enter');
  await expect(app.status).toContainText('16 entries');
});

test('the editor follows the system from light to dark and back', async ({ app, page }) => {
  await app.openFolder({ 'phpstan.neon': 'parameters:\n\tlevel: 5\n' });
  await page.getByRole('treeitem', { name: /^level/ }).click();
  const editor = page.locator('.monaco-editor-background').first();
  await expect(editor).toHaveCSS('background-color', 'rgb(255, 255, 255)');
  await page.emulateMedia({ colorScheme: 'dark' });
  await expect(editor).toHaveCSS('background-color', 'rgb(21, 22, 27)');
  await page.emulateMedia({ colorScheme: 'light' });
  await expect(editor).toHaveCSS('background-color', 'rgb(255, 255, 255)');
});
