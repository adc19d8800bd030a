import { LIMITS } from '../base/limits.ts';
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
 * Work keyed by it with `memoize` is therefore not repeated while another file is being edited.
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

const decoded = memoize<SourceFile>();

/** The very same `Source` for the very same bytes, whichever view asks. */
export function decodeOnce(path: string, bytes: Uint8Array): SourceFile {
  return decoded(bytes, path, () => decodeSource(path, bytes));
}

function forget(path: string): void {
  for (const version of recent.get(path) ?? []) heldBytes -= version.bytes.length;
  recent.delete(path);
}

/** Remembers the last result for each object, such as a `Source`. `variant` spells whatever else the result depends on. */
export function memoize<T>(): (owner: object, variant: string, compute: () => T) => T {
  const results = new WeakMap<object, { variant: string; result: T }>();
  return (owner, variant, compute) => {
    const known = results.get(owner);
    if (known?.variant === variant) return known.result;
    const result = compute();
    results.set(owner, { variant, result });
    return result;
  };
}
