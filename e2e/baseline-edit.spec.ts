import {
  BASELINE,
  BASELINED,
  button,
  choose,
  entry,
  ERRORS,
  generated,
  openBaseline,
  saveEdits,
} from './support/baselines.ts';
import { expect, test } from './support/test.ts';

const { total, tax, send, add, clear } = ERRORS;

test('entries are recounted and removed, with undo and redo', async ({ app, page }) => {
  const disk = await openBaseline(app, page);
  await entry(page, '$tax').click();
  await page.getByRole('textbox', { name: 'Count' }).fill('2');
  await page.keyboard.press('Enter');
  await expect(page.getByText('PHPStan would report 1 more error')).toBeVisible();

  await entry(page, 'send()').click();
  await entry(page, 'add()').click({ modifiers: ['Shift'] });
  await expect(app.detail).toContainText('2 entries selected');
  await app.expectAccessible();
  await page.keyboard.press('Delete');
  await expect(app.status).toHaveText('3 entries for 4 errors');
  await page.keyboard.press('ControlOrMeta+z');
  await expect(app.status).toHaveText('5 entries for 6 errors');
  await button(page, 'Redo').click();
  await expect(app.status).toHaveText('3 entries for 4 errors');

  await saveEdits(page);
  expect(await disk.read(BASELINE)).toBe(await generated([total, tax, tax, clear]));
});

test('everything that passes the filter is removed at once', async ({ app, page }) => {
  const disk = await openBaseline(app, page);
  await app.filter.fill('path:src/Billing/');
  await choose(page, 'Select the 3 entries shown');
  await button(page, 'Remove').click();
  await saveEdits(page);
  expect(await disk.read(BASELINE)).toBe(await generated([add, clear]));
});

test('a moved folder is renamed, and a deleted file’s entries are dropped', async ({ app, page }) => {
  const before = [
    ...BASELINED.map((row) => row.replace('src/Cart/', 'src/Basket/')),
    'src/Gone.php | Lost. | demo.lost',
  ];
  const disk = await openBaseline(app, page, { files: { [BASELINE]: await generated(before) } });
  await choose(page, 'Rename a path');
  await page.getByLabel('Old path').fill('src/Basket');
  await page.getByLabel('New path').fill('src/Cart');
  await expect(page.getByRole('dialog')).toContainText('in 2 entries');
  await app.expectAccessible();
  await button(page, 'Rename').click();
  await choose(page, 'Drop entries whose files are gone');
  await expect(app.status).toHaveText('5 entries for 7 errors');
  await saveEdits(page);
  expect(await disk.read(BASELINE)).toBe(await generated([total, tax, tax, tax, send, add, clear]));
});

test('a count is changed, and then fitted to the report, without the mouse', async ({ app, page }) => {
  const { total, tax, send, add, clear } = ERRORS;
  await openBaseline(app, page, { report: [total, tax, tax, tax, send, add, clear] });
  await entry(page, '$tax').click();
  await expect(page.getByLabel('Count', { exact: true })).toHaveValue('3');
  await page.keyboard.press('c');
  await page.keyboard.type('7');
  await page.keyboard.press('Enter');
  await expect(entry(page, '$tax')).toContainText('7×');
  await expect(page.getByRole('listbox', { name: 'Entries' })).toBeFocused();

  await expect(button(page, 'Lower to 3')).toBeVisible();
  await page.keyboard.press('ControlOrMeta+k');
  await page.getByRole('dialog').getByRole('combobox').fill('Shrink this entry');
  await page.keyboard.press('Enter');
  await expect(entry(page, '$tax')).toContainText('3×');
});
