import { sameBytes } from '../../../core/files/text.ts';
import { numberedName } from '../../../core/inputs/recognise.ts';
import type { OpenFile } from '../state/workspace.ts';

/** Small enough that comparing one does not hold up the page. */
const PIECE_BYTES = 4_000_000;

async function sameContent(a: Blob, b: Blob): Promise<boolean> {
  if (a.size !== b.size) return false;
  for (let at = 0; at < a.size; at += PIECE_BYTES) {
    const piece = async (blob: Blob) => new Uint8Array(await blob.slice(at, at + PIECE_BYTES).arrayBuffer());
    if (!sameBytes(await piece(a), await piece(b))) return false;
  }
  return true;
}

async function replaces(file: OpenFile, namesake: OpenFile): Promise<boolean> {
  if (file.kind === 'config') return namesake.kind === 'config';
  return sameContent(file.blob, namesake.blob).catch(() => false);
}

/**
 * The open files with these after them. A config file replaces its namesake, and so does the same file again.
 * Other reports and baselines of one name are numbered and stand side by side, to be compared.
 */
export async function withAdded(open: readonly OpenFile[], loaded: readonly OpenFile[]): Promise<OpenFile[]> {
  const files = new Map(open.map((file) => [file.name, file]));
  for (const file of loaded) {
    let { name } = file;
    for (let nth = 2; files.has(name); nth++) {
      const namesake = files.get(name)!;
      if (open.includes(namesake) && (await replaces(file, namesake))) break;
      name = numberedName(file.name, nth);
    }
    files.delete(name);
    files.set(name, { ...file, name });
  }
  return [...files.values()];
}
