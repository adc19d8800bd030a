import { LIMITS } from '../../core/limits.ts';
import { formatBytes } from '../../core/numbers.ts';
import { type ReadOptions, readReport, type ReportResult, tooLarge } from '../../core/reports/read-report.ts';

export async function loadReport(blob: Blob, options: ReadOptions): Promise<ReportResult> {
  if (blob.size > LIMITS.reportBytes) return { problem: tooLarge(options.name, formatBytes(blob.size)) };
  // Fetched while the file is read, since its first rows will be asked for next. A failure shows then.
  import('./queries.ts').catch(() => {});
  return readReport(new Uint8Array(await blob.arrayBuffer()), options);
}
