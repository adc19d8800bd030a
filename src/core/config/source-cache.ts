import { LIMITS } from '../base/limits.ts';
import { cached } from '../base/memo.ts';
import { decodeSource, type FileTree, type SourceFile } from '../files/file-tree.ts';
import { sameBytes } from '../files/text.ts';

const MAX_FILES = 2000;
const MAX_BYTES = 2 * LIMITS.configBytes;
/** The saved file and its edited form are resolved side by side, so neither may push the other out. */
const VERSIONS_PER_FILE = 2;

const recent = new Map<string, { bytes: Uint8Array; file: SourceFile }[]>();
let heldBytes = 0;

/**
 * Like `readSource`, but gives the very same `Source` for as long as the file's bytes stay the same.
 * Work keyed by it is therefore not repeated while another file is being edited.
 */
export async function readCachedSource(tree: FileTree, path: string): Promise<SourceFile | null> {
  const bytes = await tree.read(path);
  if (!bytes) return null;
  const versions = recent.get(path) ?? [];
  const current = versions.find((version) => sameBytes(version.bytes, bytes)) ?? {
    bytes,
    file: decodeOnce(path, bytes),
  };
  const kept = [current, ...versions.filter((version) => version !== current)].slice(0, VERSIONS_PER_FILE);
  forget(path);
  recent.set(path, kept);
  for (const version of kept) heldBytes += version.bytes.length;
  while (recent.size > MAX_FILES || heldBytes > MAX_BYTES) forget(recent.keys().next().value!);
  return current.file;
}

const decoded = cached((bytes: Uint8Array, path: string) => decodeSource(path, bytes), 1);

/** The very same `Source` for the very same bytes, whichever view asks. */
export function decodeOnce(path: string, bytes: Uint8Array): SourceFile {
  return decoded(bytes, path);
}

function forget(path: string): void {
  for (const version of recent.get(path) ?? []) heldBytes -= version.bytes.length;
  recent.delete(path);
}
