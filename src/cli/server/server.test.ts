import fs from 'node:fs';
import http from 'node:http';
import os from 'node:os';
import path from 'node:path';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { afterEach, beforeEach, describe, expect, test } from 'vitest';
import { openPaths } from '../given-paths.ts';
import { listenTo } from './fixtures/tab.ts';
import { startServer } from './server.ts';

const FILES = {
  'page/index.html': 'the page',
  'private.neon': 'outside',
  'shop-private/notes.neon': 'outside',
  'shop/phpstan.neon': 'parameters:',
  'shop/src/Order.php': '<?php\nclass Order {}\n',
  'blog/phpstan.neon': 'includes:',
  'report.json': '{}',
};

let scratch;
let server;
const at = (file) => path.join(scratch, file);
const onDisk = (file) => fs.readFileSync(at(file), 'utf8');

async function start(...paths) {
  await server?.close();
  server = await startServer({ given: await openPaths(paths.map(at)), pageFolder: at('page'), port: 0 });
}

/** With node:http, since fetch would tidy the path and refuse to set Host. */
function request(target, { method = 'GET', headers = {}, body } = {}) {
  const { port, origin } = new URL(server.url);
  const options = {
    host: '127.0.0.1',
    port,
    path: target,
    method,
    headers: { ...(method !== 'GET' && { origin }), ...headers },
  };
  return new Promise((resolve, reject) => http.request(options, resolve).on('error', reject).end(body));
}

const apiPath = (route, argument = '') =>
  `/api/${route}${new URL(server.url).search}&at=${encodeURIComponent(argument)}`;

async function call(target, options) {
  const response = await request(target, options);
  return [response.statusCode, await text(response)];
}

const api = (route, argument, options) => call(apiPath(route, argument), options);
const put = (file, body = 'a: 1') => api('file', file, { method: 'PUT', body });

beforeEach(async () => {
  scratch = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'strata-server-')));
  for (const [file, content] of Object.entries(FILES)) {
    fs.mkdirSync(path.dirname(at(file)), { recursive: true });
    fs.writeFileSync(at(file), content);
  }
  fs.symlinkSync(at('private.neon'), at('shop/linked.neon'));
  fs.symlinkSync(at('shop-private'), at('shop/linked'));
  fs.symlinkSync(at('shop/src/Order.php'), at('shop/order.neon'));
  await start('shop', 'report.json');
});

afterEach(async () => {
  await server.close();
  fs.rmSync(scratch, { recursive: true });
});

test('it listens on 127.0.0.1 with a new token each time', async () => {
  const first = server.url;
  await start('shop');
  expect(first).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/\?token=[\da-f]{32}$/);
  expect(new URL(server.url).search).not.toBe(new URL(first).search);
});

test('it serves the page, the folder and the files', async () => {
  expect(await call('/')).toEqual([200, 'the page']);
  expect(await api('read', 'phpstan.neon')).toEqual([200, 'parameters:']);
  expect(await api('kind', 'src')).toEqual([200, '"folder"']);
  expect(await api('input', '0')).toEqual([200, '{}']);
});

describe('it refuses', () => {
  test.each(['', '?token=', `?token=${'0'.repeat(32)}`, `?token=${'%C3%A9'.repeat(32)}`])(
    'the token "%s"',
    async (query) => {
      expect((await call(`/api/inputs${query}`))[0]).toBe(401);
    },
  );

  test.each([
    { host: 'other.example' },
    { host: '127.0.0.1:1' },
    { origin: 'https://other.example' },
    { origin: 'null' },
  ])('%j', async (headers) => {
    expect((await api('read', 'phpstan.neon', { headers }))[0]).toBe(403);
    expect((await api('file', 'phpstan.neon', { method: 'PUT', body: 'x', headers }))[0]).toBe(403);
    expect(onDisk('shop/phpstan.neon')).toBe('parameters:');
  });

  test.each([
    '../private.neon',
    '../shop-private/notes.neon',
    'linked.neon',
    'linked/notes.neon',
    'linked/new/a.neon',
    '/',
  ])('to touch %s', async (file) => {
    const target = file === '/' ? at('private.neon') : file;
    expect(await api('read', target)).toEqual([204, '']);
    expect(await api('kind', target)).toEqual([204, '']);
    expect((await put(target))[0]).toBe(403);
    expect((await api('file', target, { method: 'DELETE' }))[0]).toBe(403);
    expect([onDisk('private.neon'), fs.readdirSync(at('shop-private'))]).toEqual(['outside', ['notes.neon']]);
  });

  test('to list what lies outside', async () => {
    expect(await api('list', '..')).toEqual([204, '']);
    expect(await api('list', 'linked')).toEqual([204, '']);
    expect((await api('list', ''))[1]).not.toContain('linked');
  });

  test.each(['/../private.neon', '/%2e%2e/private.neon', '/assets/..%2f..%2fprivate.neon'])(
    'the page file %s',
    async (target) => {
      expect((await call(target))[0]).toBe(404);
    },
  );

  test.each(['src/Order.php', 'order.neon', 'run.sh', '.git/config.neon', 'composer.json'])(
    'to write %s',
    async (file) => {
      expect((await put(file, '<?php return [];'))[0]).toBe(403);
      expect(onDisk('shop/src/Order.php')).toContain('class Order');
    },
  );
});

test('a save replaces the file whole, keeps its mode and leaves nothing beside it', async () => {
  fs.chmodSync(at('shop/phpstan.neon'), 0o640);
  const before = { names: fs.readdirSync(at('shop')), inode: fs.statSync(at('shop/phpstan.neon')).ino };
  expect((await put('phpstan.neon'))[0]).toBe(204);
  const after = fs.statSync(at('shop/phpstan.neon'));
  expect([onDisk('shop/phpstan.neon'), after.mode & 0o777, fs.readdirSync(at('shop'))]).toEqual([
    'a: 1',
    0o640,
    before.names,
  ]);
  expect(after.ino).not.toBe(before.inode);
});

test('a baseline can be made in a new folder and removed again', async () => {
  await put('baselines/loader.neon');
  expect(onDisk('shop/baselines/loader.neon')).toBe('a: 1');
  await api('file', 'baselines/loader.neon', { method: 'DELETE' });
  expect(fs.readdirSync(at('shop/baselines'))).toEqual([]);
});

test('several folders are one tree that shows only them', async () => {
  await start('shop', 'blog');
  expect(
    JSON.parse((await api('list', ''))[1])
      .map(({ name }) => name)
      .toSorted(),
  ).toEqual(['blog', 'shop']);
  expect(await api('read', 'blog/phpstan.neon')).toEqual([200, 'includes:']);
  expect(await api('read', 'private.neon')).toEqual([204, '']);
});

test('it announces changes to what was asked for, even if that did not exist yet', async () => {
  await api('read', 'build/extra.neon');
  const tab = await listenTo(server.url);
  fs.mkdirSync(at('shop/build'));
  await expect.poll(() => tab.events).toEqual([{ kind: 'disk', files: [] }]);
  fs.writeFileSync(at('report.json'), '{ }');
  await expect.poll(() => tab.events.at(-1)).toEqual({ kind: 'disk', files: [0] });
});

test("a run's own config is no change to a folder that the page has listed", async () => {
  await api('list', '');
  const tab = await listenTo(server.url);
  fs.writeFileSync(at('shop/.strata-run-1.neon'), '');
  await sleep(500);
  expect(tab.events).toEqual([]);
  fs.writeFileSync(at('shop/other.neon'), '');
  await expect.poll(() => tab.events).toHaveLength(1);
});

test('only its own page may listen, with the token', async () => {
  const { origin } = new URL(server.url);
  expect((await listenTo(server.url)).proof).toBe('s3pPLMBiTxaQ9kYGzzhZRbK+xOo=');
  await expect(listenTo(`${origin}/?token=0`)).rejects.toBe(401);
  await expect(listenTo(server.url, { origin: 'https://other.example' })).rejects.toBe(403);
  await expect(listenTo(server.url, { origin, host: 'other.example' })).rejects.toBe(403);
  await expect(listenTo(server.url, {})).rejects.toBe(403);
});
