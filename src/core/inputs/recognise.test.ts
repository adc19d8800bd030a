import { expect, test } from 'vitest';
import { encodeText } from '../files/text.ts';
import { missingSuffix, recogniseConfig } from './recognise.ts';

const IGNORES = "# total 1 error\r\nparameters:\r\n\tignoreErrors:\r\n\t\t-\r\n\t\t\tmessage: '#a#'\r\n";

test.each([
  ['x', IGNORES, 'baseline'],
  ['x', `${IGNORES}\tlevel: 5\n`, 'config'],
  ['phpstan.neon', IGNORES, 'config'],
  ['x', 'includes:\n  - a.neon\n', 'config'],
  ['x', '<?php declare(strict_types = 1);\n\n$ignoreErrors = [];\n', 'baseline'],
  ['app.php', '<?php return [];', 'config'],
  ['PHPSTAN-BASELINE.NEON', '', 'baseline'],
  ['baseline.json', '{"totals":{}}', null],
])('%s holding %j is %s', (name, text, kind) => {
  expect(recogniseConfig(name, encodeText(text, { encoding: 'utf-16le', bom: true }))).toBe(kind);
});

test.each([
  ['x.json', IGNORES, '.neon'],
  ['x.neon', '<?php return [];', '.php'],
  ['services.yaml', 'services:', ''],
  ['APP.PHP', '<?php return [];', ''],
])('%s holding %j is read with "%s" added', (name, text, suffix) => {
  expect(missingSuffix(name, text)).toBe(suffix);
});
