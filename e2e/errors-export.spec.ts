import { SHOP } from './support/reports.ts';
import { expect, test } from './support/test.ts';

test('the filtered errors are copied in each format, with whole paths while the root is not known', async ({
  app,
  page,
}) => {
  await app.paste(SHOP);
  await app.filter.fill('total()');
  await expect(app.status).toHaveText('1 of 6 errors');
  const formats = {
    Markdown: '- Line 7: `Cannot call method total() on Shop\\Order|null.` (`method.nonObject`)',
    'a digest': '1 error\n\n/app/src/Billing/Tax/Rate.php\n  7: Cannot call',
    CSV: '"/app/src/Billing/Tax/Rate.php",7,"Cannot call',
    'PHPStan JSON': '{"totals":{"errors":0,"file_errors":1},"files":{"/app/src/Billing/Tax/Rate.php":',
  };
  for (const [name, text] of Object.entries(formats)) {
    await page.getByRole('button', { name: 'More actions' }).click();
    await page.getByRole('menuitem', { name: `Copy as ${name}` }).click();
    await expect.poll(app.clipboard).toContain(text);
  }
});
