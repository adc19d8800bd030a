import { expect, test } from 'vitest';
import { decodeSource } from '../files/file-tree.ts';
import { encodeText } from '../files/text.ts';
import { toJson } from '../tree/to-json.ts';
import { decodeFile, formatOf } from './decode.ts';

test.each([
  ['ci/PHPStan.NEON.dist', 'NEON'],
  ['phpstan.dist.neon', 'NEON'],
  ['ignore.neon.php', 'PHP'],
  ['.env', '.env'],
  ['.env.example', '.env'],
  ['.env.prod.local', '.env'],
  ['.env.local.php', 'PHP'],
  ['notes.txt', undefined],
])('%s is %s', (path, name) => expect(formatOf(path)?.name).toBe(name));

test.each([
  ['a.neon', 'a: é', 'utf-16le', true, 1],
  ['a.neon', 'a: é', 'windows-1252', false, 1],
  ['a.php', "<?php return ['a' => 'é'];", 'utf-8', true, 0],
  ['a.php', "<?php declare(strict_types=1); return ['a' => 'é'];", 'utf-8', true, 1],
])('%s holding %s as %s is read, with a warning if PHP would choke', async (path, text, encoding, bom, warnings) => {
  const { root, problems } = await decodeFile(decodeSource(path, encodeText(text, { encoding, bom })));
  expect(toJson(root)).toEqual({ a: 'é' });
  expect(problems.map(({ severity }) => severity)).toEqual(Array(warnings).fill('warning'));
});
