import { expect, test } from 'vitest';
import { memoryTree } from '../files/memory-tree.ts';
import { describePreset, PRESET_NAMES } from './registry.ts';
import { resolveConfig } from './resolve.ts';

const project = (files) => ({ tree: memoryTree(files), root: '/app' });

test.each(PRESET_NAMES)(
  '%s loads, is chosen by its packages and answers under its own name',
  async (preset) => {
    expect((await resolveConfig(project({}), { preset })).preset).toBe(preset);
    for (const name of describePreset(preset).packages ?? []) {
      const files = { 'composer.json': JSON.stringify({ require: { [name]: '*' } }) };
      expect((await resolveConfig(project(files))).preset).toBe(preset);
    }
  },
  30_000,
);

test('no two marks have the same rank', () => {
  const ranks = PRESET_NAMES.flatMap((preset) => describePreset(preset).marks ?? []).map(({ rank }) => rank);
  expect(ranks).toEqual([...new Set(ranks)]);
});

test('an unknown name is refused with the known ones', async () => {
  await expect(resolveConfig(project({}), { preset: 'toString' })).rejects.toThrow('The presets are phpstan, laravel');
});
