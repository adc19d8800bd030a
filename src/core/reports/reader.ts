import { defaultToolOf } from './registry.ts';
import type { FoundError, Lack, ReportFormat, StrataMarks, Tool } from './report.ts';

/** What a format's reader made of a text. */
export interface Findings extends StrataMarks {
  format: ReportFormat;
  tool: Tool;
  errors: FoundError[];
  general: string[];
  lacks: Lack[];
  cut: string | null;
  /** The lines that are no part of the report. */
  noise: string[];
}

export const CUT_AT_END = 'The report breaks off before its end, so errors may be missing.';
export const CUT_AT_START = 'The start of the report is not there, so errors may be missing.';

/** No errors yet, for a reader to fill. */
export function findings(format: ReportFormat, lacks: Lack[], tool = defaultToolOf(format)): Findings {
  return { format, tool, errors: [], general: [], lacks, cut: null, noise: [] };
}

/** A line number as a report gives it, in text or JSON. */
export function toLine(value: unknown): number | null {
  const line = typeof value === 'string' && /^-?\d+$/.test(value) ? Number(value) : value;
  return typeof line === 'number' && Number.isInteger(line) && Math.abs(line) < 2 ** 31 ? line : null;
}

/** Formats that several tools write name none, but each tool has its own style of identifier. */
export function toolOf(errors: readonly FoundError[]): Tool {
  const identifier = errors.find((error) => error.identifier)?.identifier;
  if (!identifier || /^[a-z][a-zA-Z\d]*(?:\.[a-zA-Z\d]+)+$/.test(identifier)) return 'phpstan';
  return /^[A-Z]\w*(?:\.\w+){2,3}$/.test(identifier) ? 'phpcs' : 'other';
}
