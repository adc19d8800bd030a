import type { FileTree } from './file-tree.ts';
import { isAbsolute, normalize } from './paths.ts';

const SAMPLES = 24;

/**
 * Where the folder lay when a report was made: the prefix that, cut from the report's absolute paths, leaves the most
 * files that exist. Null if none of them is in the folder.
 */
export async function inferRoot(tree: FileTree, reportPaths: readonly string[]): Promise<string | null> {
  const absolute = reportPaths.filter(isAbsolute);
  const step = Math.ceil(absolute.length / SAMPLES);
  const found = await Promise.all(
    absolute.filter((_, i) => i % step === 0).map((path) => rootOf(tree, normalize(path))),
  );
  const votes = new Map<string, number>();
  for (const root of found) if (root !== null) votes.set(root, (votes.get(root) ?? 0) + 1);
  return [...votes].toSorted((a, b) => b[1] - a[1])[0]?.[0] ?? null;
}

async function rootOf(tree: FileTree, path: string): Promise<string | null> {
  for (let cut = path.indexOf('/'); cut !== -1; cut = path.indexOf('/', cut + 1)) {
    if ((await tree.kind(path.slice(cut + 1))) === 'file') return normalize(path.slice(0, cut + 1));
  }
  return null;
}
