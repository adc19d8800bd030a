import type { ConfigChoice } from '../../core/baseline/read/project.ts';
import { isAbsolute } from '../../core/files/paths.ts';
import type { Workspace } from '../workspace.ts';

/** Fills in what the user left open with the config and the PHP that the newest report's stamp names. */
export async function withConfigOfRun(
  { reports, project }: Workspace,
  chosen: ConfigChoice = {},
): Promise<ConfigChoice> {
  const { config, php } = reports.at(-1)?.report.stamp ?? {};
  const isThere = config !== undefined && !isAbsolute(config) && (await project?.tree.kind(config)) === 'file';
  return { entry: chosen.entry ?? (isThere ? config : undefined), phpVersion: chosen.phpVersion ?? php ?? undefined };
}
