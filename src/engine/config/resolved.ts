import { cached, perOwner } from '../../core/base/memo.ts';
import type { ConfigRequest } from '../../core/config-view/request.ts';
import { type Resolved, resolveRequest } from '../../core/config-view/resolved.ts';
import { memoryTree } from '../../core/files/memory-tree.ts';
import type { Project } from '../../core/files/project.ts';
import type { Workspace } from '../workspace.ts';

/** Enough for every environment of a project beside the saved and the edited state. */
const KEPT = 12;

function once<T>(ask: (path: string) => Promise<T>): (path: string) => Promise<T> {
  const answers = new Map<string, Promise<T>>();
  return (path) => answers.get(path) ?? answers.set(path, ask(path)).get(path)!;
}

const NO_PROJECT: Project = { tree: memoryTree({}), root: '/app' };

const withRememberedFiles = perOwner(({ tree, ...place }: Project): Project => {
  return {
    ...place,
    tree: {
      read: once((path) => tree.read(path)),
      list: once((path) => tree.list(path)),
      kind: once((path) => tree.kind(path)),
    },
  };
});

/** The project without drafts. It asks for each file once, so that typing does not read the disk. */
export function savedProject(workspace: Workspace): Project {
  return withRememberedFiles(workspace.project ?? NO_PROJECT);
}

export const resolved = cached(
  (workspace: Workspace, request: ConfigRequest): Promise<Resolved> => resolveRequest(savedProject(workspace), request),
  KEPT,
);

/** Whether a draft does not parse, where its saved file does. */
export async function isHalfTyped(workspace: Workspace, request: ConfigRequest): Promise<boolean> {
  const brokenIn = async (each: ConfigRequest) =>
    (await resolved(workspace, each)).resolution.layers.flatMap(({ file, state }) =>
      state === 'broken' && file !== null && Object.hasOwn(request.drafts, file) ? file : [],
    );
  const broken = await brokenIn(request);
  const before = broken.length > 0 ? await brokenIn({ ...request, drafts: {} }) : [];
  return broken.some((file) => !before.includes(file));
}
