// The page's questions about git, asked of the engine as its worker asks them: through the command's server.
import path from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { diskTree } from '../src/cli/disk-tree.ts';
import {
  makeRepository,
  neonBaseline,
  phpBaseline,
  phpstanConfig,
  projectFiles,
} from '../src/cli/fixtures/repository.ts';
import { strata } from '../src/cli/fixtures/strata.ts';
import { openPaths } from '../src/cli/given-paths.ts';
import { startServer } from '../src/cli/server/server.ts';
import { CONFIG_FIELDS } from '../src/core/config-view/fields.ts';
import { NO_CHOICES } from '../src/engine/baseline/state.ts';
import { type AnswerOf, type QueryName, runQuery } from '../src/engine/features.ts';
import { createWorkspace, EMPTY_WORKSPACE } from '../src/engine/workspace.ts';
import { servedGit } from '../src/worker/served-git.ts';

const BASELINE = 'phpstan-baseline.neon';
const LIST = { order: { grouping: 'file', sorting: 'name' }, start: 0, end: 99, selected: '' };

async function serve(...paths) {
  const server = await startServer({ given: await openPaths(paths), pageFolder: paths[0], port: 0 });
  onTestFinished(server.close);
  return server.url.replace('/?', '/api/git?');
}

/** A browser sends the origin by itself. */
const post = (url, body, origin = new URL(url).origin) => realFetch(url, { method: 'POST', body, headers: { origin } });
const realFetch = fetch;

function pageOn(workspace) {
  const ask = <Name extends QueryName>(name: Name, params) =>
    runQuery(workspace, name, params) as Promise<AnswerOf<Name>>;
  const paramsOf = (filter, choices) => ({ state: { ...NO_CHOICES, ...choices }, filter });
  return {
    ask,
    async list(filter = '', choices = {}) {
      const { rows, problem } = await ask('baseline.rows', { ...paramsOf(filter, choices), ...LIST });
      const entries = rows.flatMap((row) => ('id' in row ? row : []));
      return { problem, entries, names: entries.map(({ paths }) => path.basename(paths[0], '.php')) };
    },
    async chart(filter = '') {
      const askChart = () => ask('git.chart', paramsOf(filter, {}));
      await expect.poll(askChart, { timeout: 30_000 }).not.toMatchObject({ isFinished: false });
      const chart = await askChart();
      return 'absence' in chart ? chart.absence : chart.points.map(({ errors }) => errors);
    },
  };
}

async function openPage(root, { hasGit = true } = {}) {
  globalThis.fetch = (url, init) => post(url, init?.body);
  onTestFinished(() => void (globalThis.fetch = realFetch));
  const folder = { tree: diskTree(root), root, git: hasGit ? servedGit(await serve(root)) : undefined };
  return pageOn(await createWorkspace({ reports: [], files: [], folder, chosenRoot: null }));
}

function makeHistory() {
  const repository = makeRepository(onTestFinished);
  const { commit } = repository;
  commit({ 'phpstan.neon': 'parameters:\n\tlevel: 1\n' });
  commit({ 'phpstan.neon': 'parameters:\n\tlevel: 2\n' }, 'Raise the level before there is a baseline');
  const commits = [
    commit(projectFiles({ Cart: 2, Order: 3, Tax: 1 })),
    commit({ [BASELINE]: neonBaseline({ Cart: 1, Order: 3 }) }, 'Merge pull request #1 from someone/fixes'),
    commit({
      [BASELINE]: null,
      'known.php': phpBaseline({ Cart: 1, Order: 3 }),
      'phpstan.neon': phpstanConfig({ include: 'known.php', level: 6 }),
    }),
    commit({ 'known.php': phpBaseline({ Cart: 4, Order: 3, Tax: 2 }) }, 'Baseline more', 31),
  ];
  return { ...repository, commits };
}

test('the chart follows the filter, and commits list what came and went', async () => {
  const { folder, commits } = makeHistory();
  const page = await openPage(folder);
  expect(await page.chart()).toEqual([6, 4, 4, 9]);
  expect(await page.chart('path:src/Tax.php')).toEqual([1, 0, 0, 2]);
  expect(await page.chart('is:stale Cart')).toEqual([2, 1, 1, 4]);

  const changesOf = async (selected, filter = '') =>
    (await page.list(filter, { commits: selected })).entries.map(({ paths, change, count }) => [
      paths[0],
      change,
      count,
    ]);
  expect(await changesOf(commits[1])).toEqual([
    ['src/Cart.php', { before: 2, after: 1 }, 1],
    ['src/Tax.php', { before: 1, after: 0 }, 1],
  ]);
  expect(await changesOf(commits[2])).toEqual([]);
  const range = `${commits[0]}..${commits[3]}`;
  expect(await changesOf(range, 'is:added Cart')).toEqual([['src/Cart.php', { before: 2, after: 4 }, 2]]);
  expect(await page.ask('git.selection', { state: { ...NO_CHOICES, commits: range }, filter: '' })).toMatchObject({
    size: 3,
    commits: [{ subject: 'Baseline more' }, { level: { before: 5, after: 6 } }, {}],
    folders: [{ name: 'src/', came: 3, went: 0 }],
    identifiers: [{ name: 'method.notFound', came: 3 }],
  });
  expect((await page.list('', { commits: 'not a commit' })).names).toEqual(['Cart', 'Order', 'Tax']);
});

test('an entry says since when it has been there, and is:recent counts from the last commit', async () => {
  const { folder, commits, write } = makeHistory();
  write({ 'known.php': phpBaseline({ Cart: 4, Order: 3, Tax: 2, Zone: 1 }) });
  const page = await openPage(folder);
  expect((await page.list('is:recent')).names).toEqual(['Tax', 'Zone']);
  const { entries } = await page.list();
  expect(await Promise.all(entries.map(({ id }) => page.ask('git.arrival', { state: NO_CHOICES, id })))).toMatchObject([
    { commit: { id: commits[0] }, mayBeOlder: false },
    { commit: { id: commits[0] } },
    { commit: { id: commits[3], author: 'Test Author' } },
    'uncommitted',
  ]);
});

test('where a shallow clone begins, no entry is taken for recent', async () => {
  const { parent, folder, git } = makeHistory();
  git('clone', '--depth=1', `file://${folder}`, '../shallow');
  const page = await openPage(path.join(parent, 'shallow'));
  expect((await page.list('is:recent')).names).toEqual([]);
  const [{ id }] = (await page.list()).entries;
  expect(await page.ask('git.arrival', { state: NO_CHOICES, id })).toMatchObject({ mayBeOlder: true });
});

test('is:changed keeps what lies in the files of the branch, committed or not', async () => {
  const { folder, commit, write, git } = makeRepository(onTestFinished);
  commit(projectFiles({ A: 1, B: 1, C: 1, D: 1 }, 'app/'));
  git('branch', 'feature');
  commit({ 'app/src/D.php': '<?php // On main' });
  git('checkout', 'feature');
  commit({ 'app/src/A.php': '<?php // Committed' });
  write({ 'app/src/B.php': '<?php // Edited', 'app/src/New.php': '<?php' });
  const app = path.join(folder, 'app');

  const page = await openPage(app);
  expect((await page.list('is:changed')).names).toEqual(['A', 'B']);
  expect((await page.list('-is:changed', { base: 'HEAD' })).names).toEqual(['A', 'C', 'D']);
  expect((await page.list('is:changed', { base: 'nope' })).problem).toContain('Git knows no revision "nope"');

  const input = ['A', 'C', 'New'].map((name) => `${app}/src/${name}.php:2:Something is wrong.\n`).join('');
  const filesOf = async (...options) => {
    const { out } = await strata(['errors', '-', '--project', app, '--filter=is:changed', '--json', ...options], {
      input,
    });
    return JSON.parse(out).errors.map(({ file }) => path.basename(file));
  };
  expect(await filesOf()).toEqual(['A.php', 'New.php']);
  expect(await filesOf('--base', 'HEAD')).toEqual(['New.php']);
});

test('a shared view has the chart and the marks of git, and names nobody', async () => {
  const { folder } = makeHistory();
  const params = { state: NO_CHOICES, filter: 'is:recent', selected: '', unfiltered: true };
  const snapshot = await (await openPage(folder)).ask('baseline.snapshot', params);
  expect(JSON.stringify(snapshot)).not.toMatch(/Test Author|example\.com|someone/);

  const data = JSON.parse(JSON.stringify(snapshot?.data));
  const shared = pageOn({ ...EMPTY_WORKSPACE, shared: { baseline: data } });
  expect(await shared.ask('baseline.checkSnapshot', data)).toBeNull();
  expect(await shared.chart()).toEqual([6, 4, 4, 9]);
  expect((await shared.list('is:recent')).names).toEqual(['Tax']);
  expect(await shared.ask('baseline.checkSnapshot', { ...data, chart: { points: 1 } })).toContain('damaged at chart');
});

test('Config marks what differs from a revision', async () => {
  const { folder, commits } = makeHistory();
  const page = await openPage(folder);
  const request = { options: {}, drafts: {}, reveal: false, since: commits[1] };
  expect(await page.ask('config.selection', { request, fields: { ...CONFIG_FIELDS, key: 'level' } })).toMatchObject({
    detail: { change: { kind: 'changed', before: { text: '5' } } },
  });
  expect(await page.ask('git.configChanges', request)).toMatchObject({
    files: expect.arrayContaining([expect.objectContaining({ name: 'phpstan.neon' })]),
  });
  const unknown = { ...request, since: '--help' };
  expect(await page.ask('git.configChanges', unknown)).toEqual({ absence: 'Git knows no revision "--help".' });
  expect(await page.ask('config.overview', unknown)).toMatchObject({ changes: 0 });
});

test('without git or a repository the page says so, and lists the entries', async () => {
  const { parent, write } = makeRepository(onTestFinished);
  write(projectFiles({ A: 1 }, '../'));
  const dropped = await openPage(parent, { hasGit: false });
  expect(await dropped.chart()).toContain('strata DIR');
  expect((await dropped.list('is:changed')).problem).toContain('is:changed needs git');

  const served = await openPage(parent);
  expect(await served.chart()).toBe('This folder is not in a git repository.');
  expect((await served.list('is:recent')).problem).toContain('not in a git repository');
  expect((await served.list()).names).toEqual(['A']);
});

test('the route stands behind the guards, takes only known questions, and keeps to the given folder', async () => {
  const { folder, commit } = makeRepository(onTestFinished);
  const head = commit({ 'app/in.txt': 'in', 'lib/x.txt': '', 'outside.txt': 'outside' });
  const url = await serve(path.join(folder, 'app'));
  const urlOfTwo = await serve(path.join(folder, 'app'), path.join(folder, 'lib'));
  const call = (...parts) => JSON.stringify(parts);
  expect(await (await post(url, call('read', head, 'in.txt'))).text()).toBe('in');
  const statuses = await Promise.all([
    post(url, call('read', head, '../outside.txt')),
    post(url, call('close')),
    post(url, call('log', head, ['in.txt'], '--all')),
    post(url, 'not JSON'),
    post(url.replace(/token=\w+/, ''), call('repository')),
    post(url, call('repository'), 'http://other.example'),
    post(urlOfTwo, call('read', head, 'outside.txt')),
  ]);
  expect(statuses.map(({ status }) => status)).toEqual([204, 400, 400, 400, 401, 403, 403]);
});
