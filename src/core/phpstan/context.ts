import type { ResolveOptions } from '../config/model.ts';
import type { Project } from '../files/project.ts';
import { Disk } from './disk.ts';
import { Findings } from './findings.ts';
import { type Installation, readInstallation } from './installation.ts';
import { type Table, tableFor } from './table/table.ts';

/** What every step of one resolution shares. */
export interface Context {
  project: Project;
  options: ResolveOptions;
  installation: Installation;
  table: Table;
  disk: Disk;
  findings: Findings;
}

export async function createContext(project: Project, options: ResolveOptions, entry: string | null): Promise<Context> {
  const installation = await readInstallation(project, entry);
  const disk = new Disk(project, installation);
  return { project, options, installation, table: tableFor(installation.series), disk, findings: new Findings() };
}

export function pharOf({ installation }: Context): string {
  return `phar://${installation.rootDir}/phpstan.phar`;
}
