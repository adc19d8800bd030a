import { fingerprint } from '../../../core/baseline/identity.ts';
import type { FileTree } from '../../../core/files/file-tree.ts';
import { decodeText } from '../../../core/files/text.ts';
import type { FolderReference } from '../state/workspace.ts';

const COMES_AND_GOES = /^(?:\.|(?:vendor|node_modules|var|build|tmp)$)/;

/** The package's name, or failing that its top folders. */
export async function markOf(tree: FileTree): Promise<string> {
  const manifest = await tree.read('composer.json');
  const name = manifest && /"name"\s*:\s*"([^"/]+\/[^"]+)"/.exec(decodeText(manifest).text)?.[1];
  if (name) return fingerprint(name);
  const folders = ((await tree.list('')) ?? []).filter((each) => each.kind === 'folder');
  const names = folders.map((each) => each.name).filter((each) => !COMES_AND_GOES.test(each));
  return fingerprint(names.toSorted().join('/'));
}

/** Only handles can tell for certain. Other browsers give a folder's name and not its place. */
export async function isSameFolder(a: FolderReference, b: FolderReference): Promise<boolean> {
  if (a.handle && b.handle) return a.handle.isSameEntry(b.handle);
  return a.name === b.name && (!a.mark || !b.mark || a.mark === b.mark);
}
