import { fileProblem, type Problem } from '../../base/problem.ts';
import type { Project } from '../../files/project.ts';
import { ignoreSettings } from '../../phpstan/ignores.ts';
import { resolveConfig } from '../../presets/resolve.ts';
import type { Report } from '../../reports/report.ts';
import { whyAlreadyIgnored, whyForeign, whyLossy, whyOlder } from '../evidence/fitness.ts';
import { filesSwitchedOff } from '../evidence/made.ts';
import { entryOfNode } from '../read/entry-of-node.ts';
import { choosePhpVersion, type ConfigChoice, loadProject, setupOf } from '../read/project.ts';
import { type Checked, checkReport } from './check.ts';
import { locateReport } from './located.ts';

/** What PHPStan would report under a project's config. The result is null if it would refuse to run. */
export async function checkProject(
  project: Project,
  report: Report,
  choice: ConfigChoice = {},
): Promise<{ result: Checked | null; problems: Problem[] }> {
  const phpVersion = (await choosePhpVersion(project, choice))?.id;
  const resolution = await resolveConfig(project, { preset: 'phpstan', entry: choice.entry, phpVersion });
  const problems = resolution.problems.filter(({ severity }) => severity === 'error');
  const unreadable: Problem[] = [];
  const entries = ignoreSettings(resolution).entries.flatMap((value) => {
    const faults = unreadable.length;
    const read = entryOfNode(value, unreadable);
    return unreadable.length === faults ? { entry: read, file: value.source.path } : [];
  });

  if (problems.length > 0) return { result: null, problems };

  const located = await locateReport(report, project);
  const needsIdentifiers = entries.some(({ entry }) => entry.identifier ?? entry.identifiers);
  const fault =
    whyForeign(located, project.root) ??
    whyLossy(located, needsIdentifiers) ??
    whyAlreadyIgnored(located) ??
    report.cut;
  if (fault) return { result: null, problems: [fileProblem(null, fault)] };
  const findInForce = (hasHit: (entry: number) => boolean) =>
    report.stamp
      ? new Set<number>()
      : entriesMaybeInForce(
          project,
          choice,
          entries.map(({ file }) => file),
          hasHit,
        );
  const written = entries.map(({ entry }) => entry);
  const result = await checkReport(written, located, setupOf(project, resolution), findInForce);
  const older = whyOlder(located, needsIdentifiers);
  const doubts = older ? [fileProblem(null, older, 'warning')] : [];
  return { result, problems: [...unreadable, ...doubts, ...result.problems] };
}

/**
 * The entries that may have been in force when the report was made, by index. People take the baseline out for such a
 * report and leave the rest, so that is possible for any other file or baseline of which no entry fits an error.
 */
async function entriesMaybeInForce(
  project: Project,
  choice: ConfigChoice,
  fileOfEntry: readonly string[],
  hasHit: (entry: number) => boolean,
): Promise<Set<number>> {
  const filesWithHits = new Set(fileOfEntry.filter((_, index) => hasHit(index)));
  if (fileOfEntry.every((file) => filesWithHits.has(file))) return new Set();
  const set = await loadProject(project, choice);
  const baselines = set.files.filter(({ role, path }) => role === 'baseline' && fileOfEntry.includes(path));
  if (baselines.length === 0) return new Set();
  const isSomeBaselineOff = baselines.some(({ path }) => filesWithHits.has(path));
  const off = filesSwitchedOff(
    set,
    (file) => filesWithHits.has(file.path) || (!isSomeBaselineOff && baselines.includes(file)),
  );
  return new Set(fileOfEntry.flatMap((file, index) => (off.has(file) ? [] : index)));
}
