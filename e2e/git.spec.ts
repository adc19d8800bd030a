import { makeRepository, neonBaseline, phpstanConfig, projectFiles } from '../src/cli/fixtures/repository.ts';
import { withServer } from './support/command.ts';
import { expect, test } from './support/test.ts';

const BASELINE = 'phpstan-baseline.neon';
const cleanUps: (() => void)[] = [];
test.afterEach(() => cleanUps.splice(0).forEach((cleanUp) => cleanUp()));

test('the served page charts the history, lists what commits did, and compares with the base', async ({
  app,
  page,
}) => {
  const { folder, commit, git, write } = makeRepository((cleanUp) => cleanUps.push(cleanUp));
  commit(projectFiles({ Cart: 2, Order: 3, Tax: 1 }), 'Add PHPStan');
  commit({ [BASELINE]: neonBaseline({ Cart: 1, Order: 3 }) }, 'Fix the tax');
  git('checkout', '-b', 'feature');
  write({ 'src/Cart.php': '<?php', 'phpstan.neon': phpstanConfig({ level: 3 }) });

  await withServer({ paths: [folder] }, async (url) => {
    await page.goto(`${url}#v=1&tab=baseline`);
    const detail = page.getByRole('region', { name: 'Detail' });
    await expect(page.getByRole('region', { name: 'History' })).toContainText('4 errors −2 since 2024-01-02');
    await expect(detail).toContainText('In the baseline since 2024-01-02');

    await page.getByRole('slider', { name: 'Errors over the commits' }).press('End');
    await expect(app.status).toHaveText('2 entries for 2 errors');
    await expect(detail).toContainText('0 errors came and 2 errors went.');
    await app.expectAccessible();

    await page.getByRole('button', { name: 'Back to today' }).click();
    await page.getByRole('button', { name: 'This branch' }).click();
    await expect(app.status).toHaveText('1 of 2 entries for 1 error');
    await expect(page.getByLabel('Base branch')).toHaveValue('main');

    await page.getByRole('tab', { name: 'Config' }).click();
    await page.getByRole('button', { name: 'Where this branch left main' }).click();
    await expect(page.getByRole('treeitem', { name: /^level/ })).toContainText(/5.*3.*changed/);
  });
});
