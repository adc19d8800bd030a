/**
 * A report names only the files that have errors, so a file that it lacks was either clean or not analysed.
 * A run takes whole folders, as a rule, so an error in a folder shows that the folder and all below it were covered.
 */
import { countOf } from '../../base/numbers.ts';
import { dirname, relative, resolve } from '../../files/paths.ts';
import { hasWildcard } from '../../php/fnmatch.ts';
import type { RunStamp } from '../../reports/stamp.ts';
import { addTo } from '../groups.ts';
import type { LocatedReport } from '../match/located.ts';
import type { IgnoreRule } from '../match/rules.ts';
import type { PhpstanSetup } from '../set.ts';
import { isSevere } from './fitness.ts';
import type { Gap, ReportAnswers } from './questions.ts';
import { traitCheck } from './traits.ts';

/** Errors that PHPStan finds by looking across all analysed files, so that a partial run may lack them anywhere. */
const ACROSS_FILES = /^(?:trait\.unused$|(?:function|method|staticMethod|new)\.resultUnused$|shipmonk\.dead|public\.)/;

const gap = (reason: string): Gap => ({ about: 'scope', reason });

/** Gives the check of whether the run surely covered every file in which a rule's errors may lie. */
export function scopeCheck(
  located: LocatedReport,
  setup: PhpstanSetup,
  made: 'with' | 'without' | null,
  covers: ReportAnswers['covers'],
  matched: readonly IgnoreRule[],
): (rule: IgnoreRule) => Promise<Gap | null> {
  if (covers === 'whole') return async () => null;
  const seen = new Set(located.sites.flatMap(({ own, trait }) => [own ?? [], trait ?? []].flat()));
  const entered = new Set([...seen].map(dirname));
  const isCovered = (path: string): boolean =>
    seen.has(path) || [path, ...foldersAbove(path)].some((folder) => entered.has(folder));
  const isProjectCovered = setup.analysedPaths.length > 0 && setup.analysedPaths.every(isCovered);
  const named = covers === 'named' ? filesInFull(located) : null;
  const matchedByFile = new Map<string | null, IgnoreRule[]>();
  for (const rule of matched) addTo(matchedByFile, rule.file, rule);
  // The errors of a trait are listed class by class, and those for this class may lie past a cut.
  const isCut = located.report.cut !== null;
  const traitGapOf = traitCheck(setup, {
    hasErrorIn: (trait) => !isCut && seen.has(trait),
    matchedIn: (file) => (isCut ? [] : (matchedByFile.get(file) ?? [])),
  });

  return async (rule) => {
    const { file, path } = rule;
    // With the baseline in force, PHPStan gives a notice about a file's entry only if it analysed that file.
    if (named && (file === null || (made === 'without' && !named.has(file))))
      return gap('The report does not speak for its file.');
    if (named && ACROSS_FILES.test(rule.identifier ?? '')) return gap('Only a whole run finds such errors.');
    if (file === null) {
      const isGone = path !== undefined && !hasWildcard(path) && (await setup.kindOf(path)) === null;
      return isGone || isProjectCovered ? null : gap('It covers many files, and the run may have skipped some.');
    }
    if (made === 'without' && !isCovered(file))
      return gap('The report has no error in its folder, so the run may have skipped that folder.');
    return traitGapOf(rule, file);
  };
}

/** Both are tidy. */
const liesIn = (folder: string, file: string): boolean =>
  file.startsWith(folder) && (folder.endsWith('/') || (file[folder.length] ?? '/') === '/');

/** Whether a run of our own analysed all that a rule is about. Its config may have had other `paths` than today's. */
export function coversRule({ paths }: RunStamp, { file }: IgnoreRule, setup: PhpstanSetup): boolean {
  const analysed = paths.map((path) => resolve(setup.root, path));
  const isCovered = (path: string): boolean => analysed.some((folder) => liesIn(folder, path));
  if (file === null) return setup.analysedPaths.every(isCovered);
  return isCovered(file) || setup.analysedPaths.every(isCovered);
}

/** Why a report made without the baseline looks like a run over less than the baseline covers; null if it does not. */
export function whySeemsPartial(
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

/** The files of which a partial report has every error, leaving their traits aside. */
function filesInFull({ report, sites, siteOf }: LocatedReport): Set<string> {
  // A cut may fall between the errors of a class's traits and its own.
  const files = new Set(sites.flatMap(({ own, trait }) => (own === null || (trait && report.cut) ? [] : own)));
  for (let row = 0; row < report.size; row++) {
    const isLastBeforeCut = report.cut !== null && row === report.size - 1;
    if (isLastBeforeCut || isSevere(report, row)) files.delete(sites[siteOf[row] ?? -1]?.own ?? '');
  }
  return files;
}
