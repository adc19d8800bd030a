import { realpath, stat } from 'node:fs/promises';
import path from 'node:path';
import { normalize } from '../core/files/paths.ts';
import { unlessAbsent } from './disk-tree.ts';

/** A folder's path from the top of its git repository, which is empty for the top itself; null outside of one. */
export async function pathInRepository(folder: string): Promise<string | null> {
  const real = await realpath(folder);
  for (let top = real; ; top = path.dirname(top)) {
    // In a worktree or a submodule, `.git` is a file.
    if (await unlessAbsent(stat(path.join(top, '.git')))) return normalize(path.relative(top, real));
    if (top === path.dirname(top)) return null;
  }
}
