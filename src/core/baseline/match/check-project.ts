import { fileProblem, type Problem } from '../../base/problem.ts';
import type { Project } from '../../files/project.ts';
import { ignoreSettings } from '../../phpstan/ignores.ts';
import { resolveConfig } from '../../presets/resolve.ts';
import type { Report } from '../../reports/report.ts';
import { entryOfNode } from '../read/entry-of-node.ts';
import { setupOf } from '../read/project.ts';
import { type Checked, checkReport } from './check.ts';
import { whyAlreadyIgnored, whyForeign, whyLossy, whyOlder } from './fitness.ts';
import { locateReport } from './located.ts';

/** What PHPStan would report under a project's config. The result is null if it would refuse to run. */
export async function checkProject(
  project: Project,
  report: Report,
  entry?: string,
): Promise<{ result: Checked | null; problems: Problem[] }> {
  const resolution = await resolveConfig(project, { preset: 'phpstan', entry });
  const problems = resolution.problems.filter(({ severity }) => severity === 'error');
  const unreadable: Problem[] = [];
  const entries = ignoreSettings(resolution).entries.flatMap((value) => {
    const faults = unreadable.length;
    const read = entryOfNode(value, unreadable);
    return unreadable.length === faults ? read : [];
  });

  if (problems.length > 0) return { result: null, problems };

  const located = await locateReport(report, project);
  const needsIdentifiers = entries.some((each) => each.identifier ?? each.identifiers);
  const fault =
    whyForeign(located, project.root) ??
    whyLossy(located, needsIdentifiers) ??
    whyAlreadyIgnored(located) ??
    report.cut;
  if (fault) return { result: null, problems: [fileProblem(null, fault)] };
  const result = await checkReport(entries, located, setupOf(project, resolution));
  const older = whyOlder(located, needsIdentifiers);
  const doubts = older ? [fileProblem(null, older, 'warning')] : [];
  return { result, problems: [...unreadable, ...doubts, ...result.problems] };
}
