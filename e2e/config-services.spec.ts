import { openPhpstanProject } from './support/phpstan-project.ts';
import { expect, test } from './support/test.ts';

test('lists services and rules, with the file behind each argument', async ({ app, page }) => {
  await openPhpstanProject(app, page, 'Services');
  const services = page.getByRole('list', { name: 'Services' }).getByRole('listitem');
  await expect(app.status).toHaveText('3 services');
  await expect(services.locator('summary')).toContainText([
    /acme\.readeraltered/,
    /NoEchoRuleruleoff/,
    /FinalClassRulerule/,
  ]);

  await services.first().locator('summary').press('Enter');
  const facts = services.first().getByRole('definition');
  await expect(facts.filter({ hasText: '$limit' })).toHaveText('$limit: 99phpstan.neon:22');
  await expect(facts.filter({ hasText: '$cache' })).toContainText('extension.neon:15');
  await expect(app.detail.getByRole('region', { name: 'Source' })).toContainText('acme.reader');
  await expect(page.locator('body')).not.toContainText('hunter2');
  await app.expectAccessible();

  await app.filter.fill('final');
  await expect(app.status).toHaveText('1 of 3 services');
  await expect(services).toHaveCount(1);
});
