import { valueAt } from '../../base/column.ts';
import { countOf } from '../../base/numbers.ts';
import { dirname, relative } from '../../files/paths.ts';
import { decodeText } from '../../files/text.ts';
import type { Report } from '../../reports/report.ts';
import { addTo } from '../groups.ts';
import type { PhpstanSetup } from '../set.ts';
import type { LocatedReport } from './located.ts';
import { isNotice } from './notices.ts';
import type { IgnoreRule } from './rules.ts';

/** PHPStan reports nothing but such errors once it has met one. */
export function isSevere({ identifier, message }: Report, row: number): boolean {
  const name = valueAt(identifier, row);
  return name === null
    ? /^(?:Syntax error, |Internal error)/.test(valueAt(message, row))
    : name === 'phpstan.parse' || name === 'phpstan.internal' || name === 'phpstan.reflection';
}

/** Why errors are surely missing from a report; null if nothing says so. */
export function incompleteness(report: Report): string | null {
  if (report.cut) return report.cut;
  const failure = report.general.find((text) => !isNotice(text) && !text.endsWith('use excludePaths instead.'));
  if (failure) return `PHPStan did not finish: ${failure.split('\n')[0]}`;
  for (let row = 0; row < report.size; row++) {
    if (isSevere(report, row))
      return `PHPStan could not analyse ${valueAt(report.file, row)}, and then leaves other errors out.`;
  }
  return null;
}

/** Both are tidy. */
const liesIn = (folder: string, file: string): boolean =>
  file.startsWith(folder) && (folder.endsWith('/') || (file[folder.length] ?? '/') === '/');

/** Whether a report made without the baseline looks like a run over less than the baseline covers. */
export function doubtAboutScope(
  located: LocatedReport,
  judged: { rule: IgnoreRule; hits: number }[],
  setup: PhpstanSetup,
): string | null {
  const live = judged.filter(({ rule }) => rule.file !== null && setup.isAnalysed(rule.file));
  const reported = located.files;
  const silent = [...new Set(live.map(({ rule }) => rule.file!))].filter((file) => !reported.has(file));
  const shown = (path: string): string => relative(setup.root, path) || 'the project';
  const suspicion = 'PHPStan may have been run on part of the project.';

  let common = [...reported][0];
  for (const file of reported)
    while (common && common !== dirname(common) && !liesIn(common, file)) common = dirname(common);
  const outside = common ? silent.filter((file) => !liesIn(common, file)) : [];
  if (outside.length >= 2)
    return `All of the report's errors are in ${shown(common!)}, but the baseline names ${countOf(outside.length, 'file')} elsewhere. ${suspicion}`;

  for (const path of setup.analysedPaths) {
    const isBelow = (file: string): boolean => liesIn(path, file);
    const missing = [...reported].some(isBelow) ? 0 : silent.filter(isBelow).length;
    if (missing >= 2)
      return `The report has no error in ${shown(path)}, where the baseline names ${missing} files. ${suspicion}`;
  }

  const quiet = quietFolder(
    reported,
    live.map(({ rule }) => rule.file!),
  );
  if (quiet)
    return `The report has no error in ${shown(quiet.folder)}, where the baseline names ${quiet.files} files. ${suspicion}`;

  const unused = live.filter(({ hits }) => hits === 0).length;
  if (live.length >= 4 && unused > live.length / 2)
    return `${countOf(unused, 'entry', 'entries')} of ${live.length} would be stale. PHPStan may have been run on part of the project, or at a lower level.`;
  return null;
}

function foldersAbove(path: string): string[] {
  const parent = dirname(path);
  return parent === path ? [] : [parent, ...foldersAbove(parent)];
}

/** A folder without any error that has three files or more, and a quarter of the entries. `named` has each entry's file. */
function quietFolder(reported: ReadonlySet<string>, named: string[]): { folder: string; files: number } | null {
  const busy = new Set([...reported].flatMap(foldersAbove));
  const byFolder = new Map<string, string[]>();
  for (const file of named) {
    const folder = reported.has(file) ? undefined : foldersAbove(file).findLast((each) => !busy.has(each));
    if (folder !== undefined && busy.size > 0) addTo(byFolder, folder, file);
  }
  for (const [folder, entries] of byFolder) {
    const files = new Set(entries).size;
    if (files >= 3 && entries.length >= named.length / 4) return { folder, files };
  }
  return null;
}

/** The files of which a partial report has every error. */
export async function namedFiles(located: LocatedReport, { root, tree }: PhpstanSetup): Promise<Set<string>> {
  const { report, sites, siteOf } = located;
  const files = new Set(sites.flatMap(({ own }) => own ?? []));
  for (let row = 0; row < report.size; row++) {
    if (isSevere(report, row) || (report.cut && row === report.size - 1)) files.delete(sites[siteOf[row]!]!.own ?? '');
  }
  // The errors of a class's traits are listed apart from its own, and may lie past the cut.
  for (const file of report.cut ? files : []) {
    const bytes = await tree?.read(relative(root, file));
    if (!bytes || /(?:^[\t ]+|\{[\t ]*)use\s+[\w\\]/m.test(decodeText(bytes).text)) files.delete(file);
  }
  return files;
}
