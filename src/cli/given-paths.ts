import { access, constants, realpath, stat } from 'node:fs/promises';
import path from 'node:path';
import { fileProblem, ProblemError } from '../core/base/problem.ts';
import { ConfinedFolders } from './confined-folders.ts';
import { unlessAbsent } from './disk-tree.ts';
import { readInput } from './io.ts';
import { printToStderr } from './terminal.ts';

export interface GivenFile {
  name: string;
  /** Null for standard input or a pipe. */
  path: string | null;
  read: () => Promise<Uint8Array>;
}

export interface GivenPaths {
  folders: ConfinedFolders | null;
  files: GivenFile[];
}

async function readOnce(name: string, stream: string): Promise<GivenFile> {
  const bytes = await readInput(stream);
  return { name, path: null, read: async () => bytes };
}

/** Sorts `PATH...` into folders and files. Standard input and pipes such as `<(phpstan)` are read to their end. */
export async function openPaths(paths: readonly string[]): Promise<GivenPaths> {
  const folders: string[] = [];
  const files: GivenFile[] = [];
  for (const given of paths.filter((each) => each !== '-')) {
    const found = await unlessAbsent(stat(given));
    if (found?.isFIFO()) {
      files.push(await readOnce('pipe', given));
      continue;
    }
    if (!found?.isFile() && !found?.isDirectory())
      throw new ProblemError(fileProblem(given, 'No such file or folder.'));
    await access(given, constants.R_OK);
    const real = await realpath(given);
    if (found.isDirectory()) folders.push(real);
    else files.push({ name: path.basename(given), path: real, read: () => readInput(real) });
  }
  if (paths.includes('-')) {
    if (process.stderr.isTTY) printToStderr('Waiting for standard input to end.');
    files.push(await readOnce('stdin', '-'));
  }
  return { folders: folders.length > 0 ? new ConfinedFolders(folders) : null, files };
}
