import { expect, test } from 'vitest';
import { newestFirst } from './newest-first.ts';

test('the newest waiting task goes first, and a failure frees its place', async () => {
  const inTurn = newestFirst(2);
  const started = [];
  const run = (name) =>
    inTurn(async () => {
      started.push(name);
      if (name < 'c') throw new Error(name);
    });
  const results = await Promise.allSettled(['a', 'b', 'c', 'd', 'e'].map(run));
  await Promise.all(['f', 'g'].map(run));
  expect(started.join('')).toBe('abedcfg');
  expect(results.filter(({ status }) => status === 'rejected')).toHaveLength(2);
});
