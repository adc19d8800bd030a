import { LIMITS } from '../core/base/limits.ts';
import { fileProblem, messageOf, type Problem, ProblemError } from '../core/base/problem.ts';
import { checkConfigSize, decodeSource } from '../core/files/file-tree.ts';
import { decodeText } from '../core/files/text.ts';
import { describeCompanion, guessSuffix, isMisnamed } from '../core/inputs/foreign.ts';
import { hasConfigName, HEAD_BYTES, missingSuffix, recogniseConfig } from '../core/inputs/recognise.ts';
import type { RefusalReason } from '../core/reports/refusal.ts';
import { loadReport } from './errors/load-report.ts';
import type { LoadedReport, LooseFile } from './workspace.ts';

export interface FileToLoad {
  key: string;
  name: string;
  blob: Blob;
}

export type LoadedFile = (LoadedReport & { kind: 'report' }) | LooseFile;

export interface Refusal {
  problem: Problem;
  /** For text that could be read as config under a name that ends so. */
  configSuffix?: string;
  /** For the output of a PHPStan that refused to run. */
  reasons?: RefusalReason[];
}

const ALSO_ACCEPTED =
  'It also opens project folders, baselines, and config in NEON, PHP, YAML, JSON, XML, INI, CSV or .env files.';

export async function loadFile(file: FileToLoad, onProgress: (share: number) => void): Promise<LoadedFile | Refusal> {
  const { name, blob } = file;
  try {
    const head = new Uint8Array(await blob.slice(0, HEAD_BYTES).arrayBuffer());
    const { text } = decodeText(head);
    const isNamed = hasConfigName(name);
    const kind = recogniseConfig(name, head);
    if (kind) return await loadLoose(file, kind, missingSuffix(name, text));

    const mayBeReport = !isNamed || /\.(?:json|xml)$/i.test(name);
    if (!mayBeReport) checkConfigSize(name, blob.size);
    const loaded = await loadReport(blob, { name, acceptBareMessages: !isNamed, onProgress });
    if ('report' in loaded) return { id: name, name, kind: 'report', report: loaded.report };

    if (loaded.reasons || blob.size > LIMITS.configBytes) return loaded;
    const problem = { ...loaded.problem, message: `${loaded.problem.message} ${ALSO_ACCEPTED}` };
    if (isMisnamed(name, head)) return { problem };
    if (isNamed) return await loadLoose(file, 'config', '');
    // Pasted text has no name of its own, and the readers go by extension.
    const guess = guessSuffix(text);
    return guess?.isSure ? await loadLoose(file, 'config', guess.suffix) : { problem, configSuffix: guess?.suffix };
  } catch (error) {
    return { problem: error instanceof ProblemError ? error.problem : fileProblem(name, messageOf(error)) };
  }
}

async function loadLoose({ name, blob }: FileToLoad, kind: LooseFile['kind'], suffix: string): Promise<LooseFile> {
  checkConfigSize(name, blob.size);
  return { id: name + suffix, name: name + suffix, kind, bytes: new Uint8Array(await blob.arrayBuffer()) };
}

/** Set for a file that config may refer to, but that has nothing to show by itself. */
export function uselessAlone(file: LoadedFile): Problem | null {
  const looks = file.kind === 'config' && describeCompanion(file.name, file.bytes);
  if (!looks) return null;
  const accepted = 'Strata opens analyser reports, baselines, config files and project folders.';
  return fileProblem(
    file.name,
    `This looks like ${looks}, which is read only as part of a project: open its folder. ${accepted}`,
  );
}

/** An application's files can hand a secret on under any name, so of config only PHPStan's NEON is ever cleared. */
export async function mayHoldSecrets(file: LoadedFile): Promise<boolean> {
  if (file.kind !== 'config') return false;
  if (!/\.neon(?:\.dist)?$/i.test(file.name)) return true;
  const { showsSecret } = await import('../core/config/secrets/secrets.ts');
  return showsSecret(decodeSource(file.name, file.bytes).source);
}
