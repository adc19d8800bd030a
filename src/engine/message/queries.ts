import { cached } from '../../core/base/memo.ts';
import { messageOf } from '../../core/base/problem.ts';
import { type Declaration, declarationsOf } from '../../core/php/declarations.ts';
import { findNamedPlace, type NamedPlace } from '../../core/source/named-place.ts';
import { childAt, stringOf } from '../../core/tree/node.ts';
import type { Workspace } from '../workspace.ts';
import { type Mapping, readReportedSource } from './reported-source.ts';

export { codeFacts } from './code-facts.ts';

export type SourceAnswer =
  | { state: 'found'; path: string; text: string; declarations: Declaration[] }
  | { state: 'missing' }
  | { state: 'unreadable'; cause: string };

export async function source(
  workspace: Workspace,
  { path, ...mapping }: Mapping & { path: string },
): Promise<SourceAnswer> {
  try {
    const found = await readReportedSource(workspace, path, mapping);
    return found
      ? { state: 'found', path: found.path, text: found.text, declarations: declarationsOf(found) }
      : { state: 'missing' };
  } catch (error) {
    return { state: 'unreadable', cause: messageOf(error) };
  }
}

/** Where a file declares or uses what a message names. Null if it does not, or if the file cannot be read. */
export async function namedPlace(
  workspace: Workspace,
  { path, message }: { path: string; message: string },
): Promise<NamedPlace | null> {
  const found = await readReportedSource(workspace, path).catch(() => null);
  return found && findNamedPlace(found, message);
}

const SAMPLED_PATHS = 12;

/** The ids of the reports that are about the open folder: it has most of the files that they name. */
export async function reportsOfFolder(workspace: Workspace): Promise<string[]> {
  const ids = [];
  for (const { id, report } of workspace.reports) {
    const step = Math.ceil(report.paths.length / SAMPLED_PATHS);
    const samples = report.paths.filter((_, index) => index % step === 0);
    const found = await Promise.all(samples.map((path) => readReportedSource(workspace, path).catch(() => null)));
    if (found.filter(Boolean).length > samples.length / 2) ids.push(id);
  }
  return ids;
}

const editorUrlOf = cached<Workspace, null, Promise<string | null>>(async ({ project }) => {
  if (!project) return null;
  const { resolveConfig } = await import('../../core/presets/resolve.ts');
  const { root } = await resolveConfig(project, { preset: 'phpstan' });
  return stringOf(childAt(root, 'editorUrl')) ?? null;
});

/** The `editorUrl` of the project's PHPStan config. */
export function editorUrl(workspace: Workspace): Promise<string | null> {
  return editorUrlOf(workspace, null);
}
