import type { FileTree } from '../../files/file-tree.ts';
import { memoryTree, overlayTree } from '../../files/memory-tree.ts';
import type { Project } from '../../files/project.ts';
import { decodeText, encodeText } from '../../files/text.ts';
import type { Resolution } from '../model.ts';
import { resolveConfig } from '../resolve.ts';
import { maskSecrets } from '../secrets/mask.ts';
import type { ConfigRequest } from './request.ts';

export interface Resolved {
  /** With the drafts in place of their files. */
  project: Project;
  resolution: Resolution;
  /** `resolution` as it may be shown: masked, unless the request reveals secrets. */
  shown: Resolution;
}

/** `resolveRequest`, or a cache in front of it. */
export type Resolver = (request: ConfigRequest) => Promise<Resolved>;

export async function resolveRequest(saved: Project, { options, drafts, reveal }: ConfigRequest): Promise<Resolved> {
  const project = { ...saved, tree: await withDrafts(saved.tree, drafts) };
  const resolution = await resolveConfig(project, options);
  return { project, resolution, shown: reveal ? resolution : maskSecrets(resolution) };
}

/** A draft is encoded as its file is, as it would be when saved. */
async function withDrafts(tree: FileTree, drafts: ConfigRequest['drafts']): Promise<FileTree> {
  const files: [string, Uint8Array][] = [];
  for (const [path, text] of Object.entries(drafts)) {
    const saved = await tree.read(path);
    files.push([path, encodeText(text, saved ? decodeText(saved) : undefined)]);
  }
  return files.length === 0 ? tree : overlayTree(tree, memoryTree(Object.fromEntries(files)));
}
