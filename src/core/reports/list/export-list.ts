import { hideHomePathsIn } from '../../files/home-paths.ts';
import { withSlashes } from '../../files/paths.ts';
import { toDigest } from '../export/digest.ts';
import { toMarkdown } from '../export/markdown.ts';
import { toJsonExport } from '../export/phpstan-json.ts';
import type { ExportRow } from '../export/rows.ts';
import type { ErrorList } from './error-list.ts';
import { type ListedError, listedError } from './outline.ts';

export type ExportFormat = 'markdown' | 'csv' | 'json' | 'digest';

/** More than fit in the formats that are limited by length. */
const MOST_IN_PROSE = 5_000;

/**
 * These rows as text, with home folders hidden unless `homePaths` is set. Paths start at the project's root where that
 * is known, and are otherwise whole: a guessed base depends on which other errors there are.
 * An inferred identifier is not passed off as the tool's.
 */
export async function exportList(
  list: ErrorList,
  rows: Uint32Array,
  format: ExportFormat,
  { max, homePaths }: { max?: number; homePaths?: boolean } = {},
): Promise<string> {
  const most = Math.min(max ?? Infinity, format === 'csv' || format === 'json' ? Infinity : MOST_IN_PROSE);
  const listed = Array.from(rows.subarray(0, most), (row) => asReported(list, listedError(list, row)));
  const errors = homePaths ? listed : hideHomePathsIn(listed);
  if (format === 'json') return `${JSON.stringify(toJsonExport(errors, isWholeRun(list, errors.length)))}\n`;
  if (format === 'csv') return (await import('../export/csv.ts')).toCsv(errors);
  return (format === 'markdown' ? toMarkdown : toDigest)(errors, { max, total: rows.length });
}

/** Whether so many of a list's rows are all of one PHPStan run, with nothing lost on the way. */
function isWholeRun({ sources, size }: ErrorList, rows: number): boolean {
  const [source, ...others] = sources;
  const isExact = source?.format === 'json' && source.tool === 'phpstan' && source.cut === null;
  return isExact && others.length === 0 && rows === size && source.isExtract === undefined;
}

function asReported({ isBaseGuessed }: ErrorList, error: ListedError): ListedError & ExportRow {
  const file = isBaseGuessed ? error.file && withSlashes(error.file) : error.path;
  return { ...error, file, identifier: error.inferred ? null : error.identifier };
}
