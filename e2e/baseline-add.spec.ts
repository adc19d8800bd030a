import { BASELINE, BASELINED, button, ERRORS, generated, openBaseline, saveEdits } from './support/baselines.ts';
import { expect, test } from './support/test.ts';

test('a new error is added from Errors, and a baselined one leads to its entry', async ({ app, page }) => {
  const report = [...BASELINED, ERRORS.fresh];
  const disk = await openBaseline(app, page, { report });
  await app.showTab('Errors');
  await app.filter.fill('is:new');
  await expect(app.status).toHaveText('1 of 8 errors');
  await button(app.detail, 'Add to baseline').click();
  await expect(app.status).toHaveText('0 of 8 errors');

  await app.filter.fill('empty()');
  await button(app.detail, 'Show the entry').click();
  await expect(app.detail).toContainText('added, not yet saved');
  await saveEdits(page);
  expect(await disk.read(BASELINE)).toBe(await generated(report));
});
