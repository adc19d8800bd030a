import { countOf, shownOf } from '../core/base/numbers.ts';
import { fileProblem } from '../core/base/problem.ts';
import { joinContext } from '../core/reports/context.ts';
import { listOfComparison, listOfReports, type NamedReport } from '../core/reports/list/build-list.ts';
import type { ErrorList } from '../core/reports/list/error-list.ts';
import { type ExportFormat, exportList } from '../core/reports/list/export-list.ts';
import { groupRows } from '../core/reports/list/groups.ts';
import { notesOf } from '../core/reports/list/notes.ts';
import { type ListedError, listedError } from '../core/reports/list/outline.ts';
import { print, printJson, reportProblems } from './io.ts';
import { readReportFile } from './report-file.ts';

export interface ErrorsOptions {
  filter?: string;
  since?: string;
  max?: number;
  json?: boolean;
  format?: ExportFormat;
  homePaths?: boolean;
}

export async function listErrors(file: string, options: ErrorsOptions, refuse: (message: string) => never) {
  const { filter = '', since, max, json, format } = options;
  const later = await named(file);
  const list = since === undefined ? await listOfReports([later]) : await listOfComparison(await named(since), later);
  const { rows, problem } = groupRows(list, filter, 'file');
  if (problem) refuse(problem);
  reportProblems(notesOf(list).map(({ source, text, severity }) => fileProblem(source, text, severity)));
  if (format) return print(await exportList(list, rows, format, options));
  // Scripts get the report's own order.
  const errors = Array.from((json ? rows.toSorted() : rows).subarray(0, max), (row) => listedError(list, row));
  if (json) printJson(toJson(list, errors, rows.length));
  else print(toText(list, errors, rows.length));
}

async function named(file: string): Promise<NamedReport> {
  return { name: file === '-' ? 'standard input' : file, report: await readReportFile(file) };
}

function toJson({ sources, isComparison }: ErrorList, listed: ListedError[], total: number) {
  const errors = listed
    .filter((error) => !error.general)
    .map(({ file, context, line, message, identifier, inferred, tip, state }) => ({
      file,
      context,
      line,
      message,
      identifier: inferred ? null : identifier,
      tip,
      ...(inferred && { inferredIdentifier: identifier }),
      ...(isComparison && { state: state ?? 'unchanged' }),
    }));
  const general = listed.filter((error) => error.general).map((error) => error.message);
  const { format, cut } = sources[0]!;
  return { errors, general, total, format, cut: cut !== null };
}

function toText(list: ErrorList, errors: ListedError[], total: number): string {
  const lines: string[] = [];
  let heading: string | undefined;
  for (const { path, context, general, line, message, identifier, inferred, state } of errors) {
    const place = path === null ? (general ? 'General errors' : 'No file') : joinContext(path, context);
    if (place !== heading) lines.push(...(heading === undefined ? [] : ['']), (heading = place));
    const named = identifier === null ? '' : `  [${identifier}${inferred ? ', inferred' : ''}]`;
    const text = `${state ? `(${state}) ` : ''}${message.replaceAll('\n', `\n${' '.repeat(8)}`)}${named}`;
    lines.push(`${String(line ?? '').padStart(6)}  ${text}`);
  }
  const rest = errors.length < total ? `; ${countOf(total - errors.length, 'is', 'are')} not listed` : '';
  if (lines.length > 0) lines.push('');
  lines.push(list.size === 0 ? 'No errors' : shownOf(total, list.size, 'error') + rest);
  // A report's text must not drive the terminal.
  return lines.join('\n').replace(/[\0-\x08\x0b-\x1f\x7f-\x9f]/g, '\ufffd');
}
