import { createWorkspace, type LoadedReport, type Workspace } from '../engine/workspace.ts';
import { openProject } from './io.ts';
import type { PhpstanFlags } from './phpstan/flags.ts';
import { readReportFile } from './report-file.ts';

export interface WorkspaceOptions {
  folder?: string;
  /** The absolute path that the folder had where PHP ran. */
  root?: string;
  /** Files, oldest first, where `-` is standard input. */
  reports: readonly string[];
  /** Set to run the folder's PHPStan, whose report then comes last. */
  run?: PhpstanFlags;
}

/** The workspace that the page would have with this folder and these reports open. */
export async function openWorkspace({ folder, root, reports: files, run }: WorkspaceOptions): Promise<Workspace> {
  const project = folder === undefined ? null : await openProject(folder);
  const reports: LoadedReport[] = [];
  for (const [index, file] of files.entries()) {
    const name = file === '-' ? 'standard input' : file;
    reports.push({ id: `report ${index + 1}`, name, report: await readReportFile(file, project) });
  }
  if (run && folder !== undefined) {
    const { runOnce } = await import('./phpstan/run-once.ts');
    reports.push({ id: 'run', name: 'PHPStan', report: (await runOnce(folder, run)).report });
  }
  return createWorkspace({ reports, files: [], folder: project, chosenRoot: root ?? null });
}
