import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { hideHomePaths } from '../files/home-paths.ts';
import { packedDataIn, SNAPSHOT_SLOT, startsLikeShared, writeHtmlFile } from './html-file.ts';
import { pack, unpack } from './packing.ts';
import { packSnapshot, unpackSnapshot } from './snapshot.ts';

const errors = {
  data: { '/home/ada/shop/A.php': ['in /home/ada/shop'] },
  fields: { q: 'path:/home/ada/shop' },
  contents: ['1 error'],
};
const packed = async (keepHomePaths = false) => packSnapshot({ title: 'shop', views: { errors }, keepHomePaths });

test('any text survives packing', async () => {
  await fc.assert(
    fc.asyncProperty(fc.string({ unit: 'grapheme' }), async (text) => {
      expect(await unpack(await pack(`{${text}`))).toEqual({ text: `{${text}` });
    }),
  );
});

test('a link cut anywhere is refused as cut', async () => {
  const whole = (await packed()).packed;
  for (let length = 0; length < whole.length; length++) {
    expect((await unpackSnapshot(whole.slice(0, length))).problem).toContain('cut short');
  }
});

test('a wrapped link with a full stop after it still opens', async () => {
  const whole = (await packed()).packed;
  expect((await unpackSnapshot(`${whole.slice(0, 30)}\n ${whole.slice(30)}).`)).snapshot.title).toBe('shop');
});

test.each([
  ['[1, 2]', 'not made by Strata'],
  ['not JSON', 'not made by Strata'],
  ['{"strata": 2}', 'newer version'],
  ['{"strata": 1, "title": 5}', 'not valid at title'],
  ['{"strata": 1, "title": "", "view": {"tab": "errors", "fields": {}}, "views": {}}', 'no data'],
])('%s is refused', async (text, cause) => {
  expect((await unpackSnapshot(await pack(text))).problem).toContain(cause);
});

test('data that inflates past the limit is refused', async () => {
  const huge = gzipSync(Buffer.alloc(65 * 1024 * 1024, ' ')).toString('base64url');
  expect((await unpackSnapshot(huge)).problem).toContain('64 MB');
});

describe('home folders', () => {
  test('are hidden in keys, values and the view, unless kept', async () => {
    const hidden = await packed();
    expect(hidden.hiddenHomes).toEqual(['/home/ada']);
    expect((await unpackSnapshot(hidden.packed)).snapshot).toMatchObject({
      view: { fields: { 'errors.q': 'path:/~/shop' } },
      views: { errors: { '/~/shop/A.php': ['in /~/shop'] } },
    });
    expect((await packed(true)).text).toContain('/home/ada');
  });

  test.each([
    ['/Users/ada/x', '/~/x'],
    ['phar:///home/ada/p.phar', 'phar:///~/p.phar'],
    [String.raw`C:\Users\Ada King\x`, String.raw`/~\x`],
    ['C:/Users/ada is gone', '/~ is gone'],
    ["'/root/app'", "'/~/app'"],
    ['/mnt/c/Users/ada/x', '/~/x'],
    ['../../home/ada/x', '../../~/x'],
    ['https://example.com/home/news', 'https://example.com/home/news'],
    ['/app/src/Users/List.php', '/app/src/Users/List.php'],
    ['/home', '/home'],
    [String.raw`#^in /home/ada\.king\-x/app$#`, '#^in /~/app$#'],
  ])('%s becomes %s', (text, hidden) => {
    expect(hideHomePaths(text)).toBe(hidden);
  });
});

test('the data is found again in an exported file', () => {
  const file = writeHtmlFile(`<!doctype html>${SNAPSHOT_SLOT}<p>`, 'H4sI-_');
  expect(startsLikeShared(file)).toBe(true);
  expect(packedDataIn(file)).toBe('H4sI-_');
  expect(startsLikeShared('<!doctype html><p>Not found')).toBe(false);
});
