import { projectFiles, reportOf } from './baseline-project.ts';
import { expect } from './test.ts';

export * from './baseline-project.ts';

/** Drops the project, and the report if there is one, and goes to Baseline. Resolves to the folder on disk. */
export async function openBaseline(app, page, { files = {}, report = null } = {}) {
  const disk = await app.dropWritableFolder(await projectFiles(files));
  await expect(page.getByRole('tab', { name: 'Baseline' })).toContainText(/\d/);
  if (report) {
    await app.openFiles({ 'report.json': reportOf(report) });
    await expect(page.getByRole('tab', { name: 'Errors' })).toHaveAttribute('aria-selected', 'true');
  }
  await app.showTab('Baseline');
  await expect(app.status).toContainText('entries');
  return disk;
}

export const entry = (page, text) =>
  page.getByRole('listbox', { name: 'Entries' }).getByRole('option').filter({ hasText: text });
export const button = (page, name) => page.getByRole('button', { name, exact: typeof name === 'string' });

/** Selects an entry and presses Remove. */
export async function pressRemove(page, text) {
  await entry(page, text).click();
  // The buttons move up once it is known that the entry has no line of source to show.
  const detail = page.getByRole('region', { name: 'Detail' });
  await expect(detail).toContainText(text);
  await expect(detail.locator('[aria-busy=true]')).toHaveCount(0);
  await button(page, 'Remove').click();
}

export async function removeEntry(page, text) {
  await pressRemove(page, text);
  await expect(entry(page, text)).toBeHidden();
}

export async function choose(page, item) {
  await button(page, 'More actions').click();
  await page.getByRole('menuitem', { name: item }).click();
}

export async function saveEdits(page) {
  await button(page.getByRole('tabpanel'), 'Review and save').click();
  await button(page.getByRole('dialog'), 'Save').click();
  await expect(page.getByText(/^Saved /)).toBeVisible();
}
