import { expect, test } from 'vitest';
import { resolving } from '../presets/fixtures/resolving.ts';
import { listOrigins } from './origins.ts';

test('a block string stands at its opening, and comes through the line of its text', async () => {
  const { root } = await resolving('plain')({ 'config/a.yaml': 'a: |\n  one\n  two\nb: "x\n  y"\nc: z\n' });
  expect(listOrigins(root).map(({ line, via }) => [line, ...via.map((place) => place.line)])).toEqual([
    [1, 2],
    [4],
    [6],
  ]);
});
