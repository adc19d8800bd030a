import type { CodeFacts } from '../../core/explain/code-facts.ts';
import type { ErrorInCode } from '../../core/explain/read-code-facts.ts';
import type { Workspace } from '../workspace.ts';
import { locateReportedFile, type Mapping } from './reported-source.ts';

/** What the project's source adds to the advice for an error. `path` is as the report or baseline has it. */
export async function codeFacts(workspace: Workspace, error: ErrorInCode & Mapping): Promise<CodeFacts> {
  const { project, hasFolder } = workspace;
  if (!project || !hasFolder) return {};
  const { readCodeFacts } = await import('../../core/explain/read-code-facts.ts');
  const path = error.path === null ? null : await locateReportedFile(workspace, error.path, error);
  return readCodeFacts(project.tree, { ...error, path });
}
