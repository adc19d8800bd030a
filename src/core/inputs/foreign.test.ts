import { expect, test } from 'vitest';
import { encodeText } from '../files/text.ts';
import { describeCompanion, guessSuffix, isMisnamed } from './foreign.ts';

test.each([
  ['run.json', '', true],
  ['run.json', '{"tot', true],
  ['run.json', '{"totals":{"errors":0,', true],
  ['run.xml', 'Could not open input file', true],
  ['report.json', '{"hello": "world"}', true],
  ['x.yaml', '<!DOCTYPE html><title>404', true],
  ['app.json', '{"debug": tru', false],
  ['reporting.json', '{"daily": true}', false],
  ['psalm.xml', '<psalm/>', false],
  ['phpstan.neon', '', false],
])('%s holding %j is misnamed: %s', (name, text, expected) => {
  expect(isMisnamed(name, encodeText(text))).toBe(expected);
});

test.each([
  ['# keys\nAPP_ENV=local\nexport DEBUG=1\n', '.env', true],
  ['[db]\nhost = localhost\n', '.ini', true],
  ['---\ndb:\n  host: localhost\n', '.yaml', true],
  ['extensions:\n\tone: Shop\\One\n', '.neon', true],
  ['<?xml version="1.0"?>\n<ruleset name="x">', '.xml', true],
  ['<feed>', '.xml', false],
  ['{"a": 1}', '.json', false],
  ['note: one line', '.yaml', false],
])('%j reads as %s', (text, suffix, isSure) => {
  expect(guessSuffix(text)).toEqual({ suffix, isSure });
});

test.each(['Note: Using configuration file\n', 'hello there\nhow are you\n', ''])('%j is no config', (text) => {
  expect(guessSuffix(text)).toBeNull();
});

test('a PHP file is config if it returns a value, even beside a class', () => {
  expect(describeCompanion('a.php', encodeText('<?php class A {\n  function b() {\n    return 1; } }'))).toContain(
    'class',
  );
  expect(describeCompanion('a.php', encodeText('<?php\nenum A {}\nreturn [];'))).toBeNull();
});
