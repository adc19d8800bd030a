import { memoryTree } from '../../../core/files/memory-tree.ts';
import type { Incoming } from './open.ts';

const texts = import.meta.glob<string>('./**/*', {
  base: '/sample',
  query: '?raw',
  import: 'default',
  eager: true,
  exhaustive: true,
});

const REPORTS = ['phpstan.json'];

export const SAMPLE = {
  folder: { name: 'sample-shop', path: null, sample: true, tree: memoryTree(texts) },
  files: REPORTS.map((name) => ({ name, blob: new Blob([texts[`./${name}`]!]) })),
} satisfies Incoming;
