import { LIMITS } from '../base/limits.ts';
import { formatBytes } from '../base/numbers.ts';
import { fileProblem, type Problem } from '../base/problem.ts';
import { scanPhpstanJson } from './formats/phpstan-json-bytes.ts';
import type { RefusalReason } from './refusal.ts';
import type { Report } from './report.ts';

export interface ReadOptions {
  name: string;
  /** Whether lines of plain text may pass as bare messages, and no text at all as a clean run. True unless set. */
  acceptBareMessages?: boolean;
  /** The share done so far, from 0 to 1. */
  onProgress?: (share: number) => void;
}

/** `reasons` is set if the text is PHPStan's refusal to run. */
export type ReportResult = { report: Report } | { problem: Problem; reasons?: RefusalReason[] };

/** Reads any analyser output that Strata knows, told from its content. */
export async function readReport(bytes: Uint8Array, options: ReadOptions): Promise<ReportResult> {
  if (bytes.length > LIMITS.reportBytes) return { problem: tooLarge(options.name, formatBytes(bytes.length)) };
  return bytes[0] === 0x1f && bytes[1] === 0x8b ? readPacked(bytes, options) : readPlain(bytes, options);
}

export function tooLarge(name: string, size: string): Problem {
  const limit = formatBytes(LIMITS.reportBytes);
  return fileProblem(name, `This is ${size}, and a report may be at most ${limit}. Analyse fewer paths at a time.`);
}

async function readPlain(bytes: Uint8Array, options: ReadOptions): Promise<ReportResult> {
  const report = scanPhpstanJson(bytes, options.onProgress);
  return report ? { report } : (await import('./read-text.ts')).readText(bytes, options);
}

async function readPacked(packed: Uint8Array, options: ReadOptions): Promise<ReportResult> {
  const { name, onProgress } = options;
  const { gunzip } = await import('./gunzip.ts');
  const inflated = gunzip(packed, LIMITS.reportBytes, (share) => onProgress?.(share / 2));
  if (!inflated) return { problem: tooLarge(name, `over ${formatBytes(LIMITS.reportBytes)} once unpacked`) };
  const result = await readPlain(inflated.bytes, { ...options, onProgress: (share) => onProgress?.((1 + share) / 2) });
  if (inflated.whole) return result;
  const damaged = 'The gzip file is damaged or cut short';
  return 'report' in result && result.report.size > 0
    ? { report: { ...result.report, cut: `${damaged}, so errors may be missing.` } }
    : { problem: fileProblem(name, `${damaged}.`) };
}
