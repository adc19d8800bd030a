import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { decodeSource, walkFiles } from './file-tree.ts';
import { memoryTree, overlayTree } from './memory-tree.ts';
import { dirname, normalize, relative, resolve, within } from './paths.ts';
import { Source } from './source.ts';
import { decodeText, encodeText } from './text.ts';

describe('text', () => {
  test.each([
    { encoding: 'utf-8', bom: false },
    { encoding: 'utf-8', bom: true },
    { encoding: 'utf-16le', bom: true },
    { encoding: 'utf-16be', bom: true },
    { encoding: 'utf-16le', bom: false },
    { encoding: 'windows-1252', bom: false },
  ])('reads back $encoding, mark: $bom', (form) => {
    const text = 'price: “5 €” at the café\r\n';
    expect(decodeText(encodeText(text, form))).toEqual({ ...form, text });
  });

  test('any text survives being written as Windows-1252', () => {
    fc.assert(
      fc.property(fc.string({ unit: 'grapheme' }), (tail) => {
        const text = `é ${tail}€ `;
        expect(decodeText(encodeText(text, { encoding: 'windows-1252', bom: false })).text).toBe(text);
      }),
    );
  });

  test('UTF-8 cut inside a character stays UTF-8', () => {
    expect(decodeText(encodeText('café …').slice(0, -1)).text).toBe('café \ufffd');
  });

  test('a file over the limit is refused by name', () => {
    expect(() => decodeSource('big.neon', new Uint8Array(65 * 1024 * 1024))).toThrow(/^big.neon: .*65 MB.*64 MB/);
  });
});

test('positions count from 1, under any line end', () => {
  for (const end of ['\n', '\r\n', '\r']) {
    const source = new Source('a', `ab${end}cd`);
    expect(source.positionAt(source.text.indexOf('d'))).toEqual({ line: 2, column: 2 });
    expect(source.text[source.offsetAt(2, 2)]).toBe('d');
  }
});

test('paths', () => {
  expect(normalize('C:\\app\\.\\src\\..\\lib\\')).toBe('C:/app/lib');
  expect(normalize('../a/../../b')).toBe('../../b');
  expect(normalize('phar:///app/x.phar/../y')).toBe('phar:///app/y');
  expect(resolve('/app/build', '../src')).toBe('/app/src');
  expect([dirname('/app'), dirname('app'), dirname('a/b')]).toEqual(['/', '', 'a']);
  expect(relative('/app/build', '/app/src/A.php')).toBe('../src/A.php');
  expect([within('/app', '/app/a'), within('/app', '/apple'), within('', '/a')]).toEqual(['a', null, null]);
});

test('a walk skips dependency folders and sees an overlay', async () => {
  const base = memoryTree({ 'src/A.php': 'old', 'vendor/x/B.php': '', 'web/node_modules/c.js': '' });
  const tree = overlayTree(base, memoryTree({ 'src/A.php': 'new', 'src/0.php': '' }));
  const found = [];
  for await (const path of walkFiles(tree)) found.push(path);
  expect(found).toEqual(['src/0.php', 'src/A.php']);
  expect(decodeText(await tree.read('src/A.php')).text).toBe('new');
});
