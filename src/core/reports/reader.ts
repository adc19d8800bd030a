import { countOf, formatCount } from '../base/numbers.ts';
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

/** Why a report may not be whole, by the number of errors that its closing line gives. Null if it is whole. */
export function whyCountDiffers(tool: string, total: number | null, count: number): string | null {
  if (total === null) return 'The closing line with the number of errors is not there, so errors may be missing.';
  return total > count ? `${tool} found ${countOf(total, 'error')}, but the text holds ${formatCount(count)}.` : null;
}
