import { expect, test } from 'vitest';
import { LIMITS, TOO_MANY_FILES } from '../base/limits.ts';
import { memoryTree } from '../files/memory-tree.ts';
import { resolveConfig } from './resolve.ts';

const NAMES = Array.from({ length: LIMITS.configFiles + 10 }, (_, nth) => `f${nth}`);
const many = (pattern, content) => Object.fromEntries(NAMES.map((name) => [pattern.replace('*', name), content]));
const includes = `includes: [${NAMES.map((name) => `${name}.neon`).join(', ')}]`;

test.each([
  ['plain', many('config/*.json', '{}')],
  ['bermuda', many('config/*.json', '{}')],
  ['laminas', many('config/autoload/*.global.php', '<?php return [];')],
  ['symfony', many('config/packages/*.yaml', '')],
  ['phpstan', { 'phpstan.neon': includes, ...many('*.neon', '') }],
])('%s says once that a config has too many files', async (preset, files) => {
  const { problems } = await resolveConfig({ tree: memoryTree(files), root: '/app' }, { preset });
  expect(problems.filter(({ message }) => message === TOO_MANY_FILES)).toMatchObject([{ severity: 'error' }]);
});
