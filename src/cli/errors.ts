import { countOf, shownOf } from '../core/base/numbers.ts';
import { fileProblem } from '../core/base/problem.ts';
import { joinContext } from '../core/reports/context.ts';
import type { ExportFormat } from '../core/reports/list/export-list.ts';
import { NO_CHOICES } from '../engine/baseline/state.ts';
import { exported, listed } from '../engine/errors/queries.ts';
import { localGit } from './git/local-git.ts';
import { reportProblems } from './io.ts';
import { print, printData, printJson, printJsonText } from './terminal.ts';
import { openWorkspace } from './workspace.ts';

export interface ErrorsOptions {
  filter?: string;
  since?: string;
  base?: string;
  project?: string;
  root?: string;
  max?: number;
  json?: boolean;
  format?: ExportFormat;
  homePaths?: boolean;
}

const PRINTERS = { json: printJsonText, csv: printData, markdown: print, digest: print };

type Listing = NonNullable<Awaited<ReturnType<typeof listed>>>;

export async function listErrors(file: string, options: ErrorsOptions, refuse: (message: string) => never) {
  const { filter = '', since, project, root, max, json, format, homePaths = false } = options;
  const reports = since === undefined ? [file] : [since, file];
  const opened = await openWorkspace({ folder: project, root, reports });
  const git = project === undefined ? undefined : localGit(project);
  const workspace = { ...opened, git };
  const earlier = workspace.reports.at(-2)?.id ?? '';
  const params = { report: '', since: earlier, baseline: { ...NO_CHOICES, base: options.base }, filter };

  // Scripts get the report's own order.
  const listing = await listed(workspace, { ...params, order: json ? 'report' : 'file', max: format ? 0 : max });
  git?.close();
  if (!listing) return;
  if (listing.problem) refuse(listing.problem);
  reportProblems(listing.notes.map(({ source, text, severity }) => fileProblem(source, text, severity)));
  if (format) PRINTERS[format](await exported(workspace, { ...params, format, homePaths, max }));
  else if (json) printJson(toJson(listing));
  else print(toText(listing));
}

function toJson({ errors: rows, shown, format, isCut, isComparison, hasBaseline }: Listing) {
  const errors = rows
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
      ...(hasBaseline && !isComparison && { state }),
    }));
  const general = rows.filter((error) => error.general).map((error) => error.message);
  return { errors, general, total: shown, format, cut: isCut };
}

function toText({ errors, shown, total }: Listing): string {
  const lines: string[] = [];
  let heading: string | undefined;
  for (const { path, context, general, line, message, identifier, inferred, state } of errors) {
    const place = path === null ? (general ? 'General errors' : 'No file') : joinContext(path, context);
    if (place !== heading) lines.push(...(heading === undefined ? [] : ['']), (heading = place));
    const named = identifier === null ? '' : `  [${identifier}${inferred ? ', inferred' : ''}]`;
    const text = `${state ? `(${state}) ` : ''}${message.replaceAll('\n', `\n${' '.repeat(8)}`)}${named}`;
    lines.push(`${String(line ?? '').padStart(6)}  ${text}`);
  }
  const rest = errors.length < shown ? `; ${countOf(shown - errors.length, 'is', 'are')} not listed` : '';
  if (lines.length > 0) lines.push('');
  lines.push(total === 0 ? 'No errors' : shownOf(shown, total, 'error') + rest);
  return lines.join('\n');
}
