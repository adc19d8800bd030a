import type { ConfigRequest } from '../../core/config-view/request.ts';
import { stampOf } from '../../core/config-view/stamp.ts';
import { readCachedSource } from '../../core/config/source-cache.ts';
import { decodeText } from '../../core/files/text.ts';
import type { Workspace } from '../workspace.ts';
import { resolved, savedProject } from './resolved.ts';
import { subjectOf } from './subject.ts';

interface FileParams {
  request: ConfigRequest;
  file: string;
}

/** Monaco draws no more than this. */
const MOST_MARKERS = 500;

export async function source(workspace: Workspace, { request, file }: FileParams) {
  const subject = await subjectOf(workspace, request);
  const shown = await subject.source(file);
  if (!shown) return { file, shown: null };
  const markers = subject.document.problems
    .flatMap(({ line, ...problem }) => (problem.file === file ? [{ ...problem, line: line ?? 1 }] : []))
    .slice(0, MOST_MARKERS);
  const saved = await readCachedSource(savedProject(workspace).tree, file);
  return { file, shown: { ...shown, markers, stamp: stampOf(saved?.source.text ?? '') } };
}

/** The drafts as bytes, beside those of their files. */
export async function draftedFiles(workspace: Workspace, request: ConfigRequest) {
  const { project } = await resolved(workspace, request);
  return Promise.all(
    Object.keys(request.drafts).map(async (path) => {
      const before = await savedProject(workspace).tree.read(path);
      return {
        path,
        before,
        after: await project.tree.read(path),
        stamp: stampOf(before ? decodeText(before).text : ''),
      };
    }),
  );
}

/**
 * Whether the drafts or the typed variables must stay out of browser storage. A draft that does not parse tells
 * nothing of its keys, so the saved files are asked too.
 */
export async function holdsSecret(workspace: Workspace, request: ConfigRequest): Promise<boolean> {
  for (const drafts of [request.drafts, {}]) {
    const { project, secrets } = await resolved(workspace, { ...request, drafts });
    for (const [name, text] of Object.entries(request.options.variables ?? {})) {
      if (secrets.maskVariable(name, text, null) !== text) return true;
    }
    for (const path of Object.keys(request.drafts)) {
      const file = await readCachedSource(project.tree, path);
      if (file && secrets.maskSource(file.source) !== file.source.text) return true;
    }
  }
  return false;
}

/** The typed variables as they may be shown. */
export async function shownVariables(workspace: Workspace, request: ConfigRequest): Promise<[string, string][]> {
  const { secrets } = await resolved(workspace, request);
  return Object.entries(request.options.variables ?? {}).map(([name, text]) => [
    name,
    request.reveal ? text : secrets.maskVariable(name, text, null),
  ]);
}
