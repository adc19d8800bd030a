import { expect, test } from 'vitest';
import { encodeText } from '../files/text.ts';
import { isConfigOrBaseline } from './writable.ts';

test.each([
  ['.phpstan/baseline.neon', '', true],
  ['.env.local', 'A=1', true],
  ['config/packages/cache.yaml', 'a: 1', true],
  ['config/app.php', '<?php return [];', true],
  ['baseline.php', "<?php declare(strict_types = 1);\n\n$ignoreErrors = [];\n\nreturn ['parameters' => []];\n", true],
  ['src/Order.php', '<?php\nfinal class Order {}\nreturn 1;', false],
  ['public/index.php', '<?php\nfunction a() {\n    return 1;\n}', false],
  ['vendor/acme/rules.neon', '', false],
  ['.github/workflows/ci.yml', '', false],
  ['composer.json', '{}', false],
  ['deploy.sh', '', false],
])('%s', (path, text, writable) => {
  expect(isConfigOrBaseline(path, encodeText(text))).toBe(writable);
});
