import { LIMITS } from '../base/limits.ts';
import { formatBytes } from '../base/numbers.ts';
import { fileProblem, ProblemError } from '../base/problem.ts';
import { join } from './paths.ts';
import { Source } from './source.ts';
import { decodeText, type TextForm } from './text.ts';

export type EntryKind = 'file' | 'folder';

export interface FolderEntry {
  name: string;
  kind: EntryKind;
}

/**
 * A folder that is read only as far as somebody asks. Paths are relative to it and use `/`; the folder itself is `''`.
 * Every method answers null for what is not there.
 */
export interface FileTree {
  read(path: string): Promise<Uint8Array | null>;
  list(path: string): Promise<FolderEntry[] | null>;
  kind(path: string): Promise<EntryKind | null>;
}

export interface SourceFile {
  source: Source;
  form: TextForm;
}

export function checkConfigSize(path: string, size: number): void {
  if (size <= LIMITS.configBytes) return;
  const sizes = `${formatBytes(size)}, over the limit of ${formatBytes(LIMITS.configBytes)}`;
  throw new ProblemError(fileProblem(path, `This file is ${sizes} for a config or baseline file.`));
}

/** Decodes a config, baseline or PHP file. Throws a `ProblemError` if it is over the size limit. */
export function decodeSource(path: string, bytes: Uint8Array): SourceFile {
  checkConfigSize(path, bytes.length);
  const { text, ...form } = decodeText(bytes);
  return { source: new Source(path, text), form };
}

export async function readSource(tree: FileTree, path: string): Promise<SourceFile | null> {
  const bytes = await tree.read(path);
  return bytes && decodeSource(path, bytes);
}

const NEVER_WALKED = new Set(['vendor', 'node_modules', '.git']);

/** The files below `folder` in name order, without entering dependency folders, such as `vendorDir`. */
export async function* walkFiles(
  tree: FileTree,
  vendorDir = 'vendor',
  folder = '',
  maxDepth = 32,
): AsyncGenerator<string> {
  const entries = (await tree.list(folder)) ?? [];
  for (const { name, kind } of entries.toSorted((a, b) => (a.name < b.name ? -1 : 1))) {
    if (kind === 'file') yield join(folder, name);
    else if (maxDepth > 0 && !NEVER_WALKED.has(name) && join(folder, name) !== vendorDir)
      yield* walkFiles(tree, vendorDir, join(folder, name), maxDepth - 1);
  }
}
