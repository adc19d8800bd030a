import { describe, expect, test } from 'vitest';
import { decodeSource } from '../files/file-tree.ts';
import { encodeText } from '../files/text.ts';
import { toJson } from '../tree/to-json.ts';
import { decodeFile } from './decode.ts';

async function read(name, bytes) {
  const { root, problems } = await decodeFile(decodeSource(name, bytes));
  return { value: root && toJson(root), report: problems.map(({ message }) => message).join('\n') };
}

describe.each([
  ['a.JSON', '{\n"name": "Café"\n}\n', { name: 'Café' }],
  ['a.yml.dist', '# c\nname: Café\n', { name: 'Café' }],
  ['a.ini', '; c\nname = Café\n', { name: 'Café' }],
  ['a.xml', '<a>\n<name>Café</name>\n</a>\n', { name: 'Café' }],
  ['a.csv', 'name\nCafé\n', [{ name: 'Café' }]],
  ['.env.local', '# c\nname=Café\n', { name: 'Café' }],
])('%s', (name, text, value) => {
  test.each([text, text.replaceAll('\n', '\r\n'), text.trimEnd()])('reads with line ends %#', async (saved) => {
    expect(await read(name, encodeText(saved))).toEqual({ value, report: '' });
  });

  test.each([
    [{ encoding: 'utf-8', bom: true }, ''],
    [{ encoding: 'utf-16le', bom: true }, 'UTF-16'],
    [{ encoding: 'windows-1252', bom: false }, 'Windows-1252'],
  ])('reads as %j', async (form, cause) => {
    expect(await read(name, encodeText(text, form))).toEqual({ value, report: expect.stringContaining(cause) });
  });
});

test('a byte that is no text is pointed out', async () => {
  expect((await read('a.ini', Uint8Array.of(...encodeText('a = é'), 0xe9))).report).toContain('This text is not UTF-8');
});
