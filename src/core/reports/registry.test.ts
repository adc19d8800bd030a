import { expect, test } from 'vitest';
import { defaultToolOf, describeAccepted, FORMATS } from './registry.ts';

test('the formats that a released link may name are still there', () => {
  const released =
    'json table raw checkstyle junit github gitlab teamcity phpcs-json phpcs-full psalm-json sarif messages empty';
  expect(Object.keys(FORMATS)).toEqual(expect.arrayContaining(released.split(' ')));
});

test('a format counts as made by the first tool that writes it', () => {
  expect(['checkstyle', 'phpcs-full', 'sarif'].map(defaultToolOf)).toEqual(['phpstan', 'phpcs', 'other']);
});

test('the accepted formats are listed by tool, under the names that the tool has for them', () => {
  expect(describeAccepted()).toMatch(/^Strata reads PHPStan's json, prettyJson, [^;]*checkstyle[^;]* and \w+ output; /);
  expect(describeAccepted()).toMatch(/; PHP_CodeSniffer's json, [^;]*checkstyle.*; SARIF; /);
});
