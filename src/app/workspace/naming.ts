import type { OpenFile } from './store.ts';

export type IncomingFile = Omit<OpenFile, 'id' | 'kind'>;

type Named = Omit<OpenFile, 'kind'> & Partial<Pick<OpenFile, 'kind'>>;

/** A config file replaces its namesake. Reports and baselines of one name stand side by side, to be compared. */
export function nameFiles(incoming: readonly IncomingFile[], open: readonly OpenFile[]): Named[] {
  const taken = new Set(open.filter(({ kind }) => kind !== 'config').map(({ id }) => id));
  return incoming.map((file) => {
    let name = file.name;
    for (let nth = 2; taken.has(name); nth++) name = file.name.replace(/(?:\.[^.]+)?(?:\.dist|\.gz)?$/i, ` (${nth})$&`);
    taken.add(name);
    return { ...file, name, id: name };
  });
}
