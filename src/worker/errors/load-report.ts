import { fileProblem, type Problem } from '../../core/problem.ts';
import type { Report } from '../../core/reports/report.ts';

export interface LoadOptions {
  name: string;
  /** Whether lines of plain text may pass as bare messages. */
  acceptBareMessages: boolean;
  /** The share done so far, from 0 to 1. */
  onProgress: (share: number) => void;
}

export async function loadReport(
  blob: Blob,
  { name }: LoadOptions,
): Promise<{ report: Report } | { problem: Problem }> {
  return { problem: fileProblem(name, `No reader takes these ${blob.size} bytes.`) };
}
