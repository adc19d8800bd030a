import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { toPhpstanJson } from '../export/phpstan-json.ts';
import { buildReport, errorsOf } from '../report.ts';
import { scanPhpstanJson } from './phpstan-json-bytes.ts';
import { read as readPhpstanJson } from './phpstan-json.ts';

const text = fc.oneof(
  fc.string({ unit: 'grapheme', minLength: 1 }),
  fc.string({ unit: fc.constantFrom('"', '\\', 'a', '\n', 'ö'), minLength: 1 }),
);
const error = fc.record({
  file: fc.constantFrom('/app/a.php', 'C:\\app\\"b".php', '__proto__'),
  context: fc.constantFrom(null, 'App\\A', 'anonymous class'),
  line: fc.option(fc.integer({ min: -1, max: 99_999 })),
  message: text,
  identifier: fc.option(fc.constantFrom('a.b', 'c.d')),
  tip: fc.option(text),
  ignorable: fc.boolean(),
});
const scan = (json, onProgress?) => scanPhpstanJson(new TextEncoder().encode(json), onProgress);

test('reads what JSON.parse reads, compact or pretty', () => {
  fc.assert(
    fc.property(fc.array(error, { minLength: 1 }), fc.array(text), fc.nat(4), (errors, general, indent) => {
      const json = JSON.stringify(toPhpstanJson(errors, general), null, indent);
      const report = scan(json);
      expect(errorsOf(report)).toEqual(errorsOf(buildReport(readPhpstanJson(JSON.parse(json)).errors)));
      expect(report.general).toEqual(general);
      expect(new Set(report.message.values).size).toBe(report.message.values.length);
    }),
    { numRuns: 300 },
  );
});

test('keeps many and long messages apart, and tells of its progress', () => {
  const errors = Array.from({ length: 40_000 }, (_, i) => ({
    file: `/app/${i >> 4}.php`,
    message: i === 7 ? 'x'.repeat(400_000) : `${'Message '.repeat(12)}${i % 15_000}`,
  }));
  const shares = [];
  const report = scan(JSON.stringify(toPhpstanJson(errors)), (share) => shares.push(share));
  expect(report.message.values).toHaveLength(15_001);
  expect(errors.every(({ message }, row) => report.message.values[report.message.codes[row]] === message)).toBe(true);
  expect(shares).toEqual([expect.closeTo(0.7, 0)]);
});

test('reads the stamp of version 1 as the general reader does, and no report that is cut inside it', () => {
  const json = readFileSync(new URL('../fixtures/stamped-v1.json', import.meta.url), 'utf8').trim();
  const { strata } = JSON.parse(json);
  expect(readPhpstanJson(JSON.parse(json)).stamp).toEqual(strata);
  expect(scan(json).stamp).toEqual(strata);
  expect(scan(JSON.stringify(JSON.parse(json), null, 2)).stamp).toEqual(strata);
  expect(scan(JSON.stringify({ ...JSON.parse(json), strata: { extract: true } })).isExtract).toBe(true);
  expect(scan(JSON.stringify({ ...JSON.parse(json), strata: { ...strata, version: 2 } })).stamp).toBeUndefined();
  expect(scan(JSON.stringify({ ...JSON.parse(json), more: {} }))).toBeNull();
  for (let end = json.indexOf('"strata"'); end < json.length; end++) expect(scan(json.slice(0, end))).toBeNull();
});

test('leaves anything else to the general reader', () => {
  const json = JSON.stringify(toPhpstanJson([{ file: 'a', message: 'm', line: 1 }]));
  expect(scan(json)).not.toBeNull();
  for (let end = 0; end < json.length; end++) expect(scan(json.slice(0, end))).toBeNull();
  const changes = [
    ['"file_errors":1', '"file_errors":0'],
    ['"file_errors":1', '"file_errors":2'],
    ['"m"', '"\\x"'],
    ['true', '1'],
    ['[]}', '[]} x'],
  ];
  for (const [from, to] of changes) expect(scan(json.replace(from, to))).toBeNull();
});
