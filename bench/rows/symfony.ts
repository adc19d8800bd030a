import { resolveRequest } from '../../src/core/config-view/resolved.ts';
import { memoryTree } from '../../src/core/files/memory-tree.ts';
import { race, type Row } from '../measure.ts';

const PARAMETERS_A_FILE = 20;

/** Each file has plain values, references, variables, and one parameter that overrides the file before it. */
function makeFiles(count: number): Record<string, string> {
  const files: Record<string, string> = { '.env': 'HOST=db\n' };
  for (let file = 0; file < count; file++) {
    const values = ['text', `'%app.f${file}.p0%/more'`, "'%env(HOST)%'", '[1, 2]'];
    const lines = Array.from({ length: PARAMETERS_A_FILE }, (_, nth) => `  app.f${file}.p${nth}: ${values[nth % 4]}\n`);
    files[`config/packages/p${file}.yaml`] = `parameters:\n  app.shared${file >> 1}: ${file}\n${lines.join('')}`;
  }
  return files;
}

export default async function measure(): Promise<Row[]> {
  const resolving = (count: number) => {
    const files = makeFiles(count);
    const request = { options: { preset: 'symfony' }, drafts: {}, reveal: false };
    return () => resolveRequest({ tree: memoryTree(files), root: '/app' }, request);
  };
  const work = 'Resolve a Symfony project of 1,000 parameter files';
  // Four times the files would take sixteen times as long if it were quadratic.
  return [{ work, against: '250 files', target: 6, ...(await race(resolving(1000), resolving(250), 2)) }];
}
