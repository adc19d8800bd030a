import { fileProblem, type Problem } from '../../core/base/problem.ts';
import type { RefusalReason } from '../../core/reports/refusal.ts';
import type { Workspace } from '../workspace.ts';

/** Why PHPStan refused to run, each reason at its line of the open project's config. See `readRefusal`. */
export async function refusalProblems(
  { project }: Pick<Workspace, 'project'>,
  { reasons, entry }: { reasons: RefusalReason[]; entry?: string },
): Promise<Problem[]> {
  if (!project) return reasons.map(({ message }) => fileProblem(null, message));
  const [{ resolveConfig }, { locateRefusal }] = await Promise.all([
    import('../../core/presets/resolve.ts'),
    import('../../core/phpstan/locate-refusal.ts'),
  ]);
  return locateRefusal(reasons, await resolveConfig(project, { preset: 'phpstan', entry }));
}
