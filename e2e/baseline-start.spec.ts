import { BASELINE, button, entry, generated, openBaseline } from './support/baselines.ts';
import { expect, test } from './support/test.ts';

const TILL = `<?php
namespace Shop;

class Till
{
    public function open($float): void
    {
        $this->drawer->slide();
    }

    public function close(): void
    {
        $this->drawer->slide();
    }
}
`;
const SLIDE = 'Call to an undefined method Shop\\Drawer::slide(). | method.notFound';
const ROWS = [
  'src/Aisle.php | Method Shop\\Aisle::list() has no return type specified. | missingType.return',
  'src/Till.php | Method Shop\\Till::open() has parameter $float with no type specified. | missingType.parameter',
  `src/Till.php | ${SLIDE}`,
  `src/Till.php | ${SLIDE}`,
];

test.beforeEach(async ({ app, page }) => {
  const files = { [BASELINE]: await generated(ROWS), 'src/Till.php': TILL, 'src/Aisle.php': '<?php' };
  await openBaseline(app, page, { files });
});

test('a baseline opens at its likely bugs, with the source at what the message names', async ({ app, page }) => {
  await expect(entry(page, '')).toHaveText([/^Likely bugs2/, /slide/, /^Missing types2/, /list/, /open/]);
  const marked = app.detail.locator('[aria-current]');
  await expect(marked).toHaveText(/^8.*slide\(\);/);
  await button(app.detail, 'Line 13').click();
  await expect(marked).toHaveText(/^13.*slide\(\);/);
  await expect(app.detail.getByRole('heading', { name: 'How to fix it' })).toBeInViewport();
  await app.expectAccessible();

  await entry(page, '$float').click();
  await expect(marked).toHaveText(/^6.*function open/);
  await button(app.detail, 'Open in editor…').click();
  await page.getByLabel('Where the folder is on this computer').fill('/work/shop');
  await page.keyboard.press('Enter');
  await expect(app.detail.getByRole('link', { name: 'Open in editor' })).toHaveAttribute(
    'href',
    'phpstorm://open?file=/work/shop/src/Till.php&line=6',
  );

  await button(page, 'Summary').click();
  await expect(app.detail.getByRole('heading', { name: 'Files' })).toBeVisible();
});

test('entries are narrowed by kind, level and Fix first, and sorted by count', async ({ app, page }) => {
  await page.getByRole('combobox', { name: 'Group' }).selectOption('file');
  await expect(entry(page, '').first()).toHaveText('src/Aisle.php1');
  await page.getByRole('combobox', { name: 'Sort' }).selectOption('count');
  await expect(entry(page, '')).toHaveText(['src/Till.php3', /^2×/, /^1×/, 'src/Aisle.php1', /^1×/]);

  for (const [name, status] of [
    [/^Missing types 2/, '2 of 3 entries for 2 errors'],
    [/^Level 6 2/, '2 of 3 entries for 2 errors'],
    [/slide\(\).*2 errors in 1 file/, '1 of 3 entries for 2 errors'],
  ]) {
    await button(page, name).click();
    await expect(app.status).toHaveText(status);
    await button(page, name).click();
    await expect(app.status).toHaveText('3 entries for 4 errors');
  }

  await expect(button(page, /^Missing types/)).toBeVisible();
  await button(page, /^Likely bugs/).focus();
  await page.keyboard.press('ArrowDown');
  await expect(button(page, /^Missing types/)).toBeFocused();
  await page.keyboard.press('ArrowUp');
  await page.keyboard.press('Tab');
  await expect(page.getByRole('toolbar', { name: 'Fix first' }).getByRole('button').first()).toBeFocused();
});

test('with no report, is:stale asks for one, and Errors points to the baseline', async ({ app, page }) => {
  await app.filter.fill('is:stale ');
  await expect(page.getByText('is:stale needs a report')).toBeVisible();
  await app.showTab('Errors');
  await expect(page.getByText(/The baseline lists 4 errors .* 2 of them are likely bugs/)).toBeVisible();
  await button(page, 'Show the baselined errors').click();
  await expect(app.status).toHaveText('3 entries for 4 errors');
});
