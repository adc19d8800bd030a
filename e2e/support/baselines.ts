import { generated } from '../../src/core/baseline/fixtures/helpers.ts';
import { jsonReport } from './reports.ts';
import { expect } from './test.ts';

export { generated };

export const BASELINE = 'phpstan-baseline.neon';

/** Errors as `file | message | identifier`. */
export const ERRORS = {
  total:
    'src/Billing/Invoice.php | Method App\\Billing\\Invoice::total() should return int but returns string. | return.type',
  tax: 'src/Billing/Invoice.php | Undefined variable: $tax | variable.undefined',
  send: 'src/Billing/Mailer.php | Method App\\Billing\\Mailer::send() has no return type specified. | missingType.return',
  add: 'src/Cart/Cart.php | Method App\\Cart\\Cart::add() has no return type specified. | missingType.return',
  clear: 'src/Cart/Cart.php | Method App\\Cart\\Cart::clear() has no return type specified. | missingType.return',
  fresh: 'src/Cart/Cart.php | Method App\\Cart\\Cart::empty() has no return type specified. | missingType.return',
};

const { total, tax, send, add, clear } = ERRORS;
export const BASELINED = [total, tax, tax, tax, send, add, clear];

export function reportOf(rows) {
  return jsonReport(
    rows.map((row, index) => {
      const [file, message, identifier] = row.split(' | ');
      return [`/app/${file}`, index + 10, identifier, message];
    }),
  );
}

export async function projectFiles(more = {}) {
  return {
    'phpstan.neon': `includes:\n\t- ${BASELINE}\n\nparameters:\n\tlevel: 6\n\tpaths:\n\t\t- src\n`,
    [BASELINE]: await generated(BASELINED),
    ...Object.fromEntries(BASELINED.map((row) => [row.split(' | ')[0], '<?php\n'])),
    ...more,
  };
}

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

export async function removeEntry(page, text) {
  await entry(page, text).click();
  await button(page, 'Remove').click();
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
