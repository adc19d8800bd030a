import { checkConfigSize, decodeSource } from '../core/files/file-tree.ts';
import { decodeText } from '../core/files/text.ts';
import { hasConfigName, HEAD_BYTES, recogniseConfig } from '../core/inputs/recognise.ts';
import { fileProblem, messageOf, type Problem, ProblemError } from '../core/problem.ts';
import { loadReport } from './errors/load-report.ts';
import type { LoadedReport, LooseFile } from './workspace.ts';

export interface FileToLoad {
  id: string;
  name: string;
  blob: Blob;
}

export type LoadedFile = (LoadedReport & { kind: 'report' }) | LooseFile;

export async function loadFile(
  file: FileToLoad,
  onProgress: (share: number) => void,
): Promise<LoadedFile | { problem: Problem }> {
  const { id, name, blob } = file;
  try {
    const head = new Uint8Array(await blob.slice(0, HEAD_BYTES).arrayBuffer());
    const kind = recogniseConfig(name, head);
    if (kind) return await loadLoose(file, kind, head);
    const loaded = await loadReport(blob, { name, acceptBareMessages: !hasConfigName(name), onProgress });
    if ('report' in loaded) return { id, name, kind: 'report', report: loaded.report };
    return hasConfigName(name) ? await loadLoose(file, 'config', head) : loaded;
  } catch (error) {
    return { problem: error instanceof ProblemError ? error.problem : fileProblem(name, messageOf(error)) };
  }
}

async function loadLoose(
  { id, name, blob }: FileToLoad,
  kind: LooseFile['kind'],
  head: Uint8Array,
): Promise<LooseFile> {
  checkConfigSize(name, blob.size);
  // Pasted text has no name of its own, and the readers go by extension.
  const suffix = hasConfigName(name) ? '' : /^\s*<\?php/i.test(decodeText(head).text) ? '.php' : '.neon';
  return { id, name: name + suffix, kind, bytes: new Uint8Array(await blob.arrayBuffer()) };
}

/** An application's files can hand a secret on under any name, so of config only PHPStan's NEON is ever cleared. */
export async function mayHoldSecrets(file: LoadedFile): Promise<boolean> {
  if (file.kind !== 'config') return false;
  if (!/\.neon(?:\.dist)?$/i.test(file.name)) return true;
  const { showsSecret } = await import('../core/config/secrets/secrets.ts');
  return showsSecret(decodeSource(file.name, file.bytes).source);
}
