import { cached } from '../base/memo.ts';
import type { Resolution } from '../config/model.ts';
import { maskSecrets } from '../config/secrets/mask.ts';
import { Secrets } from '../config/secrets/secrets.ts';
import type { FileTree } from '../files/file-tree.ts';
import { keepLineEnds } from '../files/line-ends.ts';
import { memoryTree, overlayTree } from '../files/memory-tree.ts';
import type { Project } from '../files/project.ts';
import { decodeText, encodeText } from '../files/text.ts';
import { resolveConfig } from '../presets/resolve.ts';
import { type ConfigRequest, withoutWhatIf } from './request.ts';

export interface Resolved {
  /** With the drafts in place of their files. */
  project: Project;
  resolution: Resolution;
  /** `resolution` as it may be shown: masked, unless the request reveals secrets. */
  shown: Resolution;
  secrets: Secrets;
}

/** `resolveRequest`, or a cache in front of it. */
export type Resolver = (request: ConfigRequest) => Promise<Resolved>;

export async function resolveRequest(saved: Project, request: ConfigRequest): Promise<Resolved> {
  const { options, drafts, reveal } = request;
  const project = { ...saved, tree: await withDrafts(saved.tree, drafts) };
  const resolution = await resolveConfig(project, options);
  const hasOthers = resolution.environments?.length || Object.keys(drafts).length > 0;
  const secrets = new Secrets(resolution, hasOthers ? await savedSecrets(saved, request, resolution) : []);
  return { project, resolution, secrets, shown: reveal ? resolution : maskSecrets(resolution, secrets) };
}

const MOST_ENVIRONMENTS = 32;

const secretsOfProject = cached(async (saved: Project, options: ConfigRequest['options']): Promise<Secrets[]> => {
  const unchosen = await resolveConfig(saved, options);
  const names = unchosen.environments?.filter((env) => env !== unchosen.env).slice(0, MOST_ENVIRONMENTS) ?? [];
  const others = await Promise.all(names.map((env) => resolveConfig(saved, { ...options, env })));
  return [unchosen, ...others].map((resolution) => new Secrets(resolution));
}, 1);

/** A value may be a password in production only, and a draft that does not parse no longer tells which are. */
function savedSecrets(saved: Project, request: ConfigRequest, { preset }: Resolution): Promise<Secrets[]> {
  const options = { ...withoutWhatIf(request).options, preset, env: undefined };
  return secretsOfProject(saved, options);
}

/** A draft has its file's encoding and line ends, as it would be when saved. */
async function withDrafts(tree: FileTree, drafts: ConfigRequest['drafts']): Promise<FileTree> {
  const files: [string, Uint8Array][] = [];
  for (const [path, text] of Object.entries(drafts)) {
    const bytes = await tree.read(path);
    const saved = bytes ? decodeText(bytes) : undefined;
    files.push([path, encodeText(keepLineEnds(saved?.text ?? '', text), saved)]);
  }
  return files.length === 0 ? tree : overlayTree(tree, memoryTree(Object.fromEntries(files)));
}
