import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parse as parseYaml } from 'yaml';
import { decodeSource } from '../../files/file-tree.ts';
import { encodeText } from '../../files/text.ts';
import { decodeFile } from '../../formats/decode.ts';
import { toJson } from '../../tree/to-json.ts';
import { builtInNode } from '../nodes.ts';
import { exportConfig, readKeyList } from './export.ts';

const whole = (node, format) => exportConfig(node, format, 'except', []);

async function read(file, text) {
  const { root, problems } = await decodeFile(decodeSource(file, encodeText(text)));
  expect(problems.filter(({ severity }) => severity === 'error')).toEqual([]);
  return root;
}

const tricky = [
  'no',
  'null',
  '0755',
  '1e3',
  '2024-01-01',
  '~',
  '-',
  '#',
  ': ',
  "'",
  '"',
  '\\',
  '$A',
  '${A}',
  '\n',
  '\r',
  '\t',
  ' ',
  'é',
  '😀',
  '?>',
  '<<',
  '__proto__',
];
const text = fc.oneof(fc.string(), fc.string({ unit: fc.constantFrom(...tricky), maxLength: 4 }));
const number = fc.oneof(fc.integer(), fc.double({ noNaN: true, noDefaultInfinity: true, noInteger: true }));
const { map } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    text,
    number,
    fc.boolean(),
    fc.constant(null),
    fc.array(tie('value'), { maxLength: 4 }),
    tie('map'),
  ),
  map: fc.dictionary(text, tie('value'), { maxKeys: 4 }),
}));

test.each(['json', 'yaml', 'php'])('every tree reads back from %s', async (format) => {
  await fc.assert(
    fc.asyncProperty(map, async (value) => {
      const node = builtInNode('test', value);
      expect(toJson(await read(`config.${format}`, whole(node, format)))).toEqual(toJson(node));
    }),
  );
});

test.each(['1.1', '1.2'])('a reader of YAML %s gets every string back', (version) => {
  fc.assert(
    fc.property(fc.array(text, { minLength: 1 }), (list) => {
      expect(parseYaml(whole(builtInNode('test', list), 'yaml'), { version })).toEqual(list);
    }),
  );
});

test('every string reads back from .env, each under a name of its own', async () => {
  await fc.assert(
    fc.asyncProperty(fc.dictionary(text, text, { minKeys: 1 }), async (value) => {
      expect(Object.values(toJson(await read('.env', whole(builtInNode('test', value), 'env'))))).toEqual(
        Object.values(value),
      );
    }),
  );
});

test('floats, large integers and what is unknown keep their meaning', async () => {
  const node = await read(
    'a.php',
    "<?php return ['ratio' => 1.0, 'maxId' => 9223372036854775807, 'now' => clock(/* local */)];",
  );
  expect(whole(node, 'yaml')).toBe('ratio: 1.0\nmaxId: 9223372036854775807\nnow: {"$unknown":"clock(/* local */)"}\n');
  expect(whole(node, 'env')).toBe('RATIO=1.0\nMAX_ID=9223372036854775807\n# NOW is not exported: clock(/* local */)\n');
  expect(whole(await read('a.php', whole(node, 'php')), 'json')).toBe(
    '{\n  "ratio": 1.0,\n  "maxId": 9223372036854775807,\n  "now": null\n}\n',
  );
});

test('exports only, or all but, chosen keys', () => {
  const node = builtInNode('test', { db: { host: 'a', 'x.y': 1 }, list: ['p', 'q'], name: 'n' });
  const { paths } = readKeyList(node, 'db."x.y"\n\n list[0] ');
  expect(JSON.parse(exportConfig(node, 'json', 'only', paths))).toEqual({ db: { 'x.y': 1 }, list: ['p'] });
  expect(JSON.parse(exportConfig(node, 'json', 'except', paths))).toEqual({
    db: { host: 'a' },
    list: ['q'],
    name: 'n',
  });
  expect(readKeyList(node, 'db.hots').faults).toEqual(['There is no key db.hots.']);
});
