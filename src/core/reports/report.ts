import { type Column, columnOf, valueAt } from '../base/column.ts';
import type { ReportFormat, Tool } from './registry.ts';
import type { RunStamp } from './stamp.ts';

export type { ReportFormat, Tool };

/** What a format can leave out. Without `exact messages`, white space may differ from what the tool reported. */
export type Lack = 'files' | 'identifiers' | 'tips' | 'contexts' | 'exact messages';

export interface ReportError {
  /** As the report writes it, without the context. Null for a bare message. */
  file: string | null;
  /** The class of "(in context of class X)", for an error in a trait. */
  context: string | null;
  line: number | null;
  message: string;
  identifier: string | null;
  tip: string | null;
  /** True unless the report says otherwise. */
  ignorable: boolean;
  /** PHP_CodeSniffer, Psalm and SARIF have findings milder than an error. */
  warning: boolean;
}

/** What is known of a report besides its errors. */
export interface ReportFacts {
  format: ReportFormat;
  tool: Tool;
  /** The errors of no file. They are not rows. */
  general: readonly string[];
  /** What stood around the report, such as `a progress bar`. */
  skipped: readonly string[];
  /** Such as `Windows-1252`; null for plain UTF-8. */
  encoding: string | null;
  lacks: readonly Lack[];
  /** A sentence on why errors may be missing; null if the report is whole. */
  cut: string | null;
}

/** Errors as columns, in the report's order. */
export interface ErrorColumns {
  size: number;
  file: Column<string | null>;
  context: Column<string | null>;
  message: Column;
  identifier: Column<string | null>;
  tip: Column<string | null>;
  /** `NO_LINE` where there is none. */
  lines: Int32Array;
  /** Bits: `NOT_IGNORABLE`, `WARNING`. */
  flags: Uint8Array;
}

/** What Strata itself wrote into a JSON report. */
export interface StrataMarks {
  /** Set if Strata ran PHPStan, and the run was whole. */
  stamp?: RunStamp;
  /** Set for an export that has only some errors, and so says nothing about the rest. */
  isExtract?: true;
}

export interface Report extends ReportFacts, StrataMarks, ErrorColumns {
  /** The distinct file paths, as the report writes them. */
  paths: readonly string[];
  /** Where the format lacks exact messages: the rows whose message is known to be exact all the same. */
  exactRows?: ReadonlySet<number>;
}

export function hasExactMessage({ lacks, exactRows }: Report, row: number): boolean {
  return !lacks.includes('exact messages') || Boolean(exactRows?.has(row));
}

// PHPStan does print lines 0 and -1.
export const NO_LINE = -(2 ** 31);
export const NOT_IGNORABLE = 1;
export const WARNING = 2;

export function errorAt(columns: ErrorColumns, row: number): ReportError {
  const line = columns.lines[row]!;
  return {
    file: valueAt(columns.file, row),
    context: valueAt(columns.context, row),
    line: line === NO_LINE ? null : line,
    message: valueAt(columns.message, row),
    identifier: valueAt(columns.identifier, row),
    tip: valueAt(columns.tip, row),
    ignorable: !(columns.flags[row]! & NOT_IGNORABLE),
    warning: Boolean(columns.flags[row]! & WARNING),
  };
}

export function errorsOf(columns: ErrorColumns): ReportError[] {
  return Array.from({ length: columns.size }, (_, row) => errorAt(columns, row));
}

/** An error of which only the message must be known. */
export type FoundError = Pick<ReportError, 'message'> & Partial<ReportError> & { isExact?: boolean };

export function buildReport(errors: readonly FoundError[], facts: Partial<ReportFacts & StrataMarks> = {}): Report {
  const report = reportOf(
    {
      size: errors.length,
      file: columnOf(errors, (error) => error.file ?? null),
      context: columnOf(errors, (error) => error.context ?? null),
      message: columnOf(errors, (error) => error.message),
      identifier: columnOf(errors, (error) => error.identifier ?? null),
      tip: columnOf(errors, (error) => error.tip ?? null),
      lines: new Int32Array(errors.map((error) => error.line ?? NO_LINE)),
      flags: new Uint8Array(
        errors.map(({ ignorable = true, warning }) => (ignorable ? 0 : NOT_IGNORABLE) | (warning ? WARNING : 0)),
      ),
    },
    facts,
  );
  const exactRows = errors.flatMap(({ isExact }, row) => (isExact ? row : []));
  return exactRows.length > 0 ? { ...report, exactRows: new Set(exactRows) } : report;
}

export function reportOf(columns: ErrorColumns, facts: Partial<ReportFacts & StrataMarks>): Report {
  const { format = 'json', tool = 'phpstan', general = [], skipped = [], lacks = [], cut = null } = facts;
  const paths = columns.file.values.filter((path) => path !== null);
  const { encoding = null, stamp, isExtract } = facts;
  return { ...columns, paths, format, tool, general, skipped, lacks, cut, encoding, stamp, isExtract };
}
