import { realpath } from 'node:fs/promises';
import path from 'node:path';
import { fileProblem, ProblemError } from '../core/problem.ts';
import { ConfinedFolders } from './confined-folders.ts';
import { kindOnDisk } from './disk-tree.ts';
import { readInput } from './io.ts';

export interface GivenFile {
  name: string;
  /** Null for standard input. */
  path: string | null;
  read: () => Promise<Uint8Array>;
}

export interface GivenPaths {
  folders: ConfinedFolders | null;
  files: GivenFile[];
}

/** Sorts `PATH...` into folders and files. Standard input is read to its end. */
export async function openPaths(paths: readonly string[]): Promise<GivenPaths> {
  const folders: string[] = [];
  const files: GivenFile[] = [];
  for (const given of paths.filter((each) => each !== '-')) {
    const kind = await kindOnDisk(given);
    if (kind === null) throw new ProblemError(fileProblem(given, 'No such file or folder.'));
    const real = await realpath(given);
    if (kind === 'folder') folders.push(real);
    else files.push({ name: path.basename(given), path: real, read: () => readInput(real) });
  }
  if (paths.includes('-')) {
    if (process.stderr.isTTY) console.error('Waiting for standard input to end.');
    const bytes = await readInput('-');
    files.push({ name: 'stdin', path: null, read: async () => bytes });
  }
  return { folders: folders.length > 0 ? new ConfinedFolders(folders) : null, files };
}
