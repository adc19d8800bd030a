import { LIMITS } from '../../core/base/limits.ts';
import { formatBytes } from '../../core/base/numbers.ts';
import { type ReadOptions, readReport, type ReportResult, tooLarge } from '../../core/reports/read-report.ts';

export async function loadReport(blob: Blob, options: ReadOptions): Promise<ReportResult> {
  if (blob.size > LIMITS.reportBytes) return { problem: tooLarge(options.name, formatBytes(blob.size)) };
  // Its first rows will be asked for next, and no chunk can be fetched while the scan holds the thread.
  const [bytes] = await Promise.all([blob.arrayBuffer(), import('./queries.ts')]);
  return readReport(new Uint8Array(bytes), options);
}
