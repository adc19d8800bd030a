import { button, entry, ERRORS, openBaseline } from './support/baselines.ts';
import { expect, test } from './support/test.ts';

test('a link shows the same entries, states and selection to someone without the project', async ({
  app,
  page,
  browser,
}) => {
  const { total, tax, add, clear } = ERRORS;
  await openBaseline(app, page, { report: [total, tax, add, clear] });
  await app.filter.fill('path:src/Billing/');
  await entry(page, '$tax').click();
  await button(page, 'Share').click();
  const link = page.getByRole('textbox', { name: 'Link' });
  await expect(link).toHaveValue(/^http/);

  const guest = await (await browser.newContext()).newPage();
  await guest.goto(await link.inputValue());
  await expect(guest.getByRole('status')).toHaveText('3 entries for 5 errors');
  await expect(guest.getByRole('region', { name: 'Detail' })).toContainText(
    'It expects 3 errors, and there is only 1.',
  );
  await expect(button(guest, 'Remove')).toBeHidden();
  await guest.getByRole('searchbox', { name: 'Filter' }).fill('is:stale');
  await expect(entry(guest, 'send()')).toBeVisible();
  await guest.context().close();
});
