import { configOf } from './support/config.ts';
import { expect, test } from './support/test.ts';

test('loose files can be ordered, switched off and merged by chosen rules', async ({ app, page }) => {
  const config = configOf(page);
  await app.openFiles({
    'a.json': '{"name": "first", "tags": ["x"], "title": "<<name>>!"}',
    'b.yaml': 'name: second\ntags: [z]\n',
    'c.ini': 'name = third\n',
  });
  await expect(config.key("name 'third'")).toBeVisible();

  await page.getByRole('button', { name: 'Move a.json' }).dragTo(page.getByRole('button', { name: 'Move c.ini' }));
  await expect(config.key("name 'first'")).toBeVisible();
  await page.getByRole('button', { name: 'Move a.json' }).focus();
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('ArrowDown');
  await expect(page.getByRole('list', { name: 'Order of the files' }).getByRole('listitem')).toHaveText([
    /c\.ini/,
    /b\.yaml/,
    /a\.json/,
  ]);
  await page.getByRole('checkbox', { name: 'Apply c.ini' }).uncheck();
  await expect(config.key("name 'second'")).toBeVisible();

  await page.getByRole('combobox', { name: 'Lists' }).selectOption('append');
  await expect(config.key("1 'z'")).toContainText('b.yaml');
  await page.getByRole('textbox', { name: 'Reference start' }).fill('<<');
  await page.getByRole('textbox', { name: 'Reference end' }).fill('>>');
  await expect(config.key("title 'second!'")).toBeVisible();
  await page.getByRole('textbox', { name: 'Variable prefix' }).fill('APP_');
  await page.getByRole('textbox', { name: 'Process variable' }).fill('APP_NAME=typed');
  await page.keyboard.press('Enter');
  await expect(config.key('title')).toContainText("'typed!'");
  await app.expectAccessible();
});
