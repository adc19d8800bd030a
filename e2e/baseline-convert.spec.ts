import { BASELINE, BASELINED, button, choose, generated, openBaseline, saveEdits } from './support/baselines.ts';
import { expect, test } from './support/test.ts';

async function change(page, way) {
  await choose(page, 'Convert, split or join');
  await page.getByRole('radio', { name: way }).check();
  await button(page.getByRole('dialog'), way).click();
  await expect(page.getByRole('dialog')).toBeHidden();
}

test('a NEON baseline of patterns becomes a PHP one of raw messages', async ({ app, page }) => {
  const disk = await openBaseline(app, page);
  await choose(page, 'Write all entries as rawMessage');
  await change(page, 'Convert to PHP');
  await saveEdits(page);
  expect(await disk.read('phpstan-baseline.php')).toBe(await generated(BASELINED, 'phpstan-baseline.php', true));
  expect(await disk.read(BASELINE)).toBeNull();
  expect(await disk.read('phpstan.neon')).toContain('- phpstan-baseline.php\n');
});

test('a baseline is split by identifier and joined again', async ({ app, page }) => {
  const disk = await openBaseline(app, page);
  await change(page, 'Split by identifier');
  await saveEdits(page);
  expect(await disk.read(BASELINE)).toMatch(
    /^# total 7 errors\n\nincludes:\n\t- phpstan-baseline\/missingType.return.neon\n/,
  );
  expect(await disk.read('phpstan-baseline/variable.undefined.neon')).toMatch(
    /^# total 3 errors\n[^]*path: ..\/src\/Billing/,
  );

  await change(page, 'Join the parts');
  await expect(page.getByText('Joined the parts')).toBeVisible();
  await page.keyboard.press('ControlOrMeta+s');
  await expect.poll(() => disk.read('phpstan-baseline/variable.undefined.neon')).toBeNull();
  expect(await disk.read(BASELINE)).toBe(await generated(BASELINED));
});
