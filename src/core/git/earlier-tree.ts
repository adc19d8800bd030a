import type { EntryKind, FileTree, FolderEntry } from '../files/file-tree.ts';
import { dirname, join, normalize } from '../files/paths.ts';
import { sameBytes } from '../files/text.ts';

const CARRIAGE_RETURN = 13;

/** Git may check a file out with other line ends than it stores. */
function sameButLineEnds(stored: Uint8Array, checkedOut: Uint8Array): boolean {
  if (checkedOut.length <= stored.length) return sameBytes(stored, checkedOut);
  if (!checkedOut.includes(CARRIAGE_RETURN)) return false;
  return sameBytes(
    stored,
    checkedOut.filter((byte) => byte !== CARRIAGE_RETURN),
  );
}

/**
 * The folder as it would be with a commit checked out: what git does not track, such as `vendor/`, is as it is now.
 * `newFiles` are those that came after the commit.
 */
export function earlierTree(committed: FileTree, now: FileTree, newFiles: readonly string[]): FileTree {
  const isNew = new Set(newFiles);
  const holdsNew = new Set<string>();
  for (const file of newFiles) for (let at = dirname(file); at !== ''; at = dirname(at)) holdsNew.add(at);

  async function listUntracked(folder: string): Promise<FolderEntry[] | null> {
    const entries = await now.list(folder);
    if (!entries) return null;
    const kept: FolderEntry[] = [];
    for (const entry of entries) if (await wasThere(join(folder, entry.name))) kept.push(entry);
    return kept.length === 0 && holdsNew.has(normalize(folder)) ? null : kept;
  }

  /** For a path that is there now. A folder of nothing but new files is new too. */
  async function wasThere(path: string): Promise<boolean> {
    return holdsNew.has(path) ? (await listUntracked(path)) !== null : !isNew.has(path);
  }

  return {
    async read(path) {
      if (isNew.has(normalize(path))) return null;
      const [stored, current] = await Promise.all([committed.read(path), now.read(path)]);
      return stored && !(current && sameButLineEnds(stored, current)) ? stored : current;
    },
    async kind(path): Promise<EntryKind | null> {
      return (await committed.kind(path)) ?? ((await wasThere(normalize(path))) ? now.kind(path) : null);
    },
    async list(path) {
      const [stored, untracked] = await Promise.all([committed.list(path), listUntracked(path)]);
      if (!stored || !untracked) return stored ?? untracked;
      return [...new Map([...untracked, ...stored].map((entry) => [entry.name, entry])).values()];
    },
  };
}
