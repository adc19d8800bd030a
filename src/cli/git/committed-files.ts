import { cached } from '../../core/base/memo.ts';
import type { EntryKind, FolderEntry } from '../../core/files/file-tree.ts';
import { isAbsolute, join } from '../../core/files/paths.ts';
import type { ObjectReader } from './object-reader.ts';

interface TreeEntry {
  id: string;
  kind: EntryKind | 'link';
}

const MOST_LINKS = 8;
const TREES_KEPT = 2000;

/** Submodules are left out: their files are in another repository. */
const KINDS: Record<string, TreeEntry['kind']> = { '40': 'folder', '10': 'file', '12': 'link' };

async function readBytes(objects: ObjectReader, name: string) {
  // A partial clone makes git give up, where any other says that the object is missing.
  const found = await objects.read(name).catch(() => null);
  if (found) return found;
  throw new Error(`The repository lacks the object ${name.slice(0, 7)}, as a partial or damaged clone may.`);
}

/** A tree object is a row of `MODE NAME`, a zero byte, and a hash in binary. */
const readTree = cached(async (objects: ObjectReader, name: string): Promise<Map<string, TreeEntry>> => {
  const { id, bytes } = await readBytes(objects, `${name}^{tree}`);
  const entries = new Map<string, TreeEntry>();
  for (let at = 0; at < bytes.length;) {
    const nameEnd = bytes.indexOf(0, at);
    const end = nameEnd + 1 + id.length / 2;
    const kind = KINDS[bytes.toString('latin1', at, at + 2)];
    const fileName = bytes.toString('utf8', bytes.indexOf(' ', at) + 1, nameEnd);
    if (kind) entries.set(fileName, { kind, id: bytes.toString('hex', nameEnd + 1, end) });
    at = end;
  }
  return entries;
}, TREES_KEPT);

/** The files of any commit, by their paths from the repository's top. Links are followed as on a disk. */
export class CommittedFiles {
  readonly #objects: ObjectReader;
  readonly #isVisible: (path: string) => boolean;

  constructor(objects: ObjectReader, isVisible: (path: string) => boolean) {
    this.#objects = objects;
    this.#isVisible = isVisible;
  }

  async find(commit: string, path: string, links = 0): Promise<{ id: string; kind: EntryKind } | null> {
    const names = path === '' ? [] : path.split('/');
    let found: { id: string; kind: EntryKind } = { id: commit, kind: 'folder' };
    for (const [depth, name] of names.entries()) {
      const entry: TreeEntry | undefined =
        found.kind === 'folder' ? (await readTree(this.#objects, found.id)).get(name) : undefined;
      if (!entry) return null;
      if (entry.kind === 'link') {
        const target = (await readBytes(this.#objects, entry.id)).bytes.toString();
        if (links === MOST_LINKS || isAbsolute(target)) return null;
        return this.find(commit, join(...names.with(depth, target)), links + 1);
      }
      found = { id: entry.id, kind: entry.kind };
    }
    return this.#isVisible(path) ? found : null;
  }

  async read(commit: string, path: string): Promise<Uint8Array | null> {
    const found = await this.find(commit, path);
    return found?.kind === 'file' ? (await readBytes(this.#objects, found.id)).bytes : null;
  }

  async list(commit: string, path: string): Promise<FolderEntry[] | null> {
    const found = await this.find(commit, path);
    if (found?.kind !== 'folder') return null;
    const listed: FolderEntry[] = [];
    for (const [name, entry] of await readTree(this.#objects, found.id)) {
      const kind = entry.kind === 'link' ? (await this.find(commit, join(path, name)))?.kind : entry.kind;
      if (kind) listed.push({ name, kind });
    }
    return listed;
  }
}
