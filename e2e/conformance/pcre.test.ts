import { expect, test } from 'vitest';
import { folder, strata, writeProject } from './cases.ts';

// PHPStan refuses a config with an invalid pattern, and rewrites `\r` before it matches, so such rows cannot be asked.
const rows = folder('pcre')
  .rows('cases.jsonl')
  .filter(({ pattern, subject, match }) => match !== 'error' && !(pattern + subject).includes('\\r'));

const escapeForConfig = (pattern) => pattern.replaceAll('%', '%%').replace(/^@/, '@@');

test('a pattern ignores an error just where preg_match matches its message', async () => {
  expect(rows.length).toBeGreaterThan(0);
  // Each row has a file to itself, with one error and one entry.
  const sources = {};
  const ignoreErrors = [];
  const files = {};
  for (const [index, { pattern, subject }] of rows.entries()) {
    const path = `src/Row${index}.php`;
    sources[path] = '<?php\n';
    ignoreErrors.push({ message: escapeForConfig(pattern), path, count: 1 });
    files[`/app/${path}`] = { errors: 1, messages: [{ message: subject, line: 1, ignorable: true }] };
  }
  const parameters = { level: 0, paths: ['src'], reportUnmatchedIgnoredErrors: false, ignoreErrors };
  const project = writeProject({ ...sources, 'phpstan.neon': JSON.stringify({ parameters }) });
  const input = JSON.stringify({ totals: { errors: 0, file_errors: rows.length }, files, errors: [] });

  const { out } = await strata(['baseline', 'check', project, '--report', '-', '--root', '/app', '--json'], { input });
  const remaining = JSON.parse(out).files;
  const wrong = rows.filter(({ match }, index) => match === `/app/src/Row${index}.php` in remaining);
  expect(wrong).toEqual([]);
});
