import { setTimeout as sleep } from 'node:timers/promises';
import { expect, onTestFinished, test } from 'vitest';
import { strata } from '../fixtures/strata.ts';
import { openPaths } from '../given-paths.ts';
import {
  baselineOf,
  CONFIG,
  createShop,
  FAULTS,
  FILES,
  isRunning,
  PHPSTAN,
  phpClass,
} from '../phpstan/fixtures/shop.ts';
import { listenTo } from '../server/fixtures/tab.ts';
import { startServer } from '../server/server.ts';

const PATIENCE = { timeout: 50_000 };
/** Well past the time that the watcher waits for the disk to be quiet. */
const QUIET_MS = 1200;

/** Serves the shop, and follows its state as a tab does. */
async function serveShop(shop, watch: object | null = { phpstan: PHPSTAN }) {
  const given = await openPaths([shop.folder]);
  const server = await startServer({ given, pageFolder: shop.folder, port: 0, watch: watch ?? undefined });
  onTestFinished(() => server.close().then(shop.remove));
  const { origin, search } = new URL(server.url);
  const { events } = await listenTo(server.url);
  const state = () => events.findLast(({ kind }) => kind === 'live')?.state;
  const address = (route, at) => `${origin}/api/${route}${search}&at=${encodeURIComponent(at)}`;
  return {
    server,
    events,
    state,
    until: (wanted) => expect.poll(state, PATIENCE).toMatchObject(wanted),
    post: async (route, at = '', headers = { origin }) =>
      (await fetch(address(route, at), { method: 'POST', headers })).status,
    report: async (id) => (await fetch(address('run-report', id))).json(),
  };
}

const resultIs = (id, change?) => ({
  running: null,
  failure: null,
  result: { id, whyOld: null, ...(change && { change }) },
});

test('a save gives one run that says what it did, and a checkout gives one too', async () => {
  const shop = createShop();
  const tab = await serveShop(shop);
  await tab.until(resultIs(1));
  expect((await tab.report(1)).totals.file_errors).toBe(5);
  expect(tab.events.map(({ state }) => state?.running?.progress)).toContainEqual({ done: 2, total: 2 });

  shop.write({ 'src/Cart.php': phpClass('Cart', '', 'echo strlen(12);', 'echo $absent;') });
  await tab.until(resultIs(2, { fixed: 2, added: 1 }));

  const added = Array.from({ length: 12 }, (_, n) => [
    `src/New/In${n}/Item${n}.php`,
    phpClass(`Item${n}`, 'echo $unknown;'),
  ]);
  shop.write(Object.fromEntries(added));
  await tab.until(resultIs(3, { fixed: 0, added: 12 }));
  shop.write({ 'phpstan.neon': CONFIG.replace('level: 6', 'level: 4') });
  await tab.until(resultIs(4, { fixed: 1, added: 0 }));
  expect(shop.runs()).toBe(4);
});

test('the baseline, vendor, other files and the same bytes again start no run', async () => {
  const shop = createShop({ 'composer.json': '{}', 'vendor/a/A.php': '<?php' });
  const tab = await serveShop(shop);
  await tab.until(resultIs(1));
  shop.write({ 'src/Till.php': phpClass('Till') });
  await tab.until(resultIs(2));

  const eventsBefore = tab.events.length;
  shop.write({
    'phpstan-baseline.neon': baselineOf(['missing', 2, 'src/Cart.php']),
    'vendor/a/A.php': '<?php class A {}',
    'src/notes.txt': 'text',
    'src/.Cart.php': 'an editor’s copy',
  });
  await sleep(QUIET_MS);
  expect(tab.events).toHaveLength(eventsBefore);
  shop.write({ 'src/Till.php': phpClass('Till') });
  await sleep(QUIET_MS);
  await tab.until(resultIs(2));
  expect(shop.runs()).toBe(2);
});

test('a result whose files changed during its run is old from the start, and the next run follows', async () => {
  const shop = createShop();
  shop.hold();
  const tab = await serveShop(shop);
  await expect.poll(shop.heldProcesses, PATIENCE).toHaveLength(2);
  shop.write({ 'src/Till.php': phpClass('Till') });
  await sleep(QUIET_MS);
  shop.release();
  await tab.until(resultIs(2));
  const first = tab.events.map(({ state }) => state?.result).filter((result) => result?.id === 1);
  expect(new Set(first.map(({ whyOld }) => whyOld))).toEqual(new Set(['Files have changed since this run.']));
});

test('cancelling ends the processes and removes the config, and Run again starts anew', async () => {
  const shop = createShop();
  const before = shop.list();
  shop.hold();
  const tab = await serveShop(shop);
  await expect.poll(shop.heldProcesses, PATIENCE).toHaveLength(2);
  await tab.post('cancel');
  await tab.until({ running: null, wasCancelled: true, failure: null, result: null });
  await expect.poll(() => shop.heldProcesses().filter(isRunning), PATIENCE).toEqual([]);
  await expect.poll(shop.list, PATIENCE).toEqual(before);
  shop.release();
  await tab.post('run');
  await tab.until({ ...resultIs(1), wasCancelled: false });
});

test('after each kind of failure the last result stays as old, until the fault is mended', async () => {
  const shop = createShop();
  const tab = await serveShop(shop);
  await tab.until(resultIs(1));
  const places = { config: { file: 'phpstan.neon', line: 5 }, source: { file: 'src/Till.php', line: 2 } };
  for (const [kind, fault] of Object.entries(FAULTS)) {
    shop.write({ ...FILES, ...fault });
    await tab.until({ running: null, failure: { kind, place: places[kind] ?? null } });
    expect(tab.state().result).toMatchObject({ id: 1, whyOld: 'The latest run failed.' });
  }
  shop.write(FILES);
  await tab.until(resultIs(2, { fixed: 0, added: 0 }));
}, 180_000);

test('a config that is written later is found', async () => {
  const shop = createShop({ 'phpstan.neon': null });
  const tab = await serveShop(shop);
  await tab.until({ failure: { title: 'This folder has no PHPStan config.' } });
  shop.write({ 'phpstan.neon.dist': CONFIG });
  await tab.until({ ...resultIs(1), config: 'phpstan.neon.dist' });
});

test('another level is answered by a run, without what the entries would hide, and leaves the result alone', async () => {
  const shop = createShop({
    'src/Till.php': phpClass('Till', 'echo abs($count);'),
    'phpstan.neon': `${CONFIG}\t\t- {identifier: argument.type, path: src/Till.php}\n`,
  });
  const before = shop.list();
  const tab = await serveShop(shop);
  await tab.post('try-level', '7');
  await tab.until({ ...resultIs(1), trial: { level: 7, status: 'done', added: 1, dropped: 0 } });
  const added = await tab.report(tab.state().trial.id);
  expect(added.files).toMatchObject({ [shop.at('src/Cart.php')]: { messages: [{ line: 12 }] } });
  expect(added.strata.extract).toBe(true);
  expect(shop.list()).toEqual(before);
  shop.write({ 'src/Till.php': phpClass('Till') });
  await tab.until({ ...resultIs(3), trial: null });
});

test('a request can name only a level, and only from the page', async () => {
  const shop = createShop();
  const tab = await serveShop(shop);
  await tab.until(resultIs(1));
  for (const level of ['', '11', '7 --debug', '7\n', '-1']) expect(await tab.post('try-level', level)).toBe(400);
  expect(await tab.post('run', '', { origin: 'https://other.example' })).toBe(403);
  expect([tab.state().running, tab.state().trial, shop.runs()]).toEqual([null, null, 1]);
});

test('without --watch nothing can start PHPStan', async () => {
  const shop = createShop({ 'vendor/bin/phpstan': `#!/bin/sh\nexec ${PHPSTAN} "$@"\n` });
  const tab = await serveShop(shop, null);
  expect([await tab.post('run'), await tab.post('try-level', '7')]).toEqual([404, 404]);
  expect(await strata([shop.folder, '--phpstan', PHPSTAN])).toMatchObject({ code: 2 });
  expect(shop.runs()).toBe(0);
});
