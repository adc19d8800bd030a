import { cached } from '../../core/base/memo.ts';
import type { ShareOptions, ViewSnapshot } from '../../core/base/view-snapshot.ts';
import type { ConfigDocument } from '../../core/config-view/document.ts';
import { countMatches, documentOf, isPartShown, otherParts, requestFor } from '../../core/config-view/elsewhere.ts';
import { CONFIG_FIELDS } from '../../core/config-view/fields.ts';
import type { ConfigRequest } from '../../core/config-view/request.ts';
import { type ConfigSnapshot, sharedPartFor, snapshotRequest } from '../../core/config-view/snapshot.ts';
import { listParts, type Part } from '../../core/presets/parts.ts';
import type { Workspace } from '../workspace.ts';
import { resolved, savedProject } from './resolved.ts';

const partsOf = cached((workspace: Workspace) => listParts(savedProject(workspace)));

/** Every config that the folder holds, or that a snapshot carries. */
export async function parts(workspace: Workspace, request: ConfigRequest): Promise<(Part & { isShown: boolean })[]> {
  if (workspace.shared) {
    const shared = workspace.shared.config as ConfigSnapshot | undefined;
    const shown = shared && sharedPartFor(shared, request.options);
    return shared?.parts?.map((each) => ({ ...each.part, isShown: each === shown })) ?? [];
  }
  const { resolution } = await resolved(workspace, request);
  return (await partsOf(workspace, undefined)).map((part) => ({ ...part, isShown: isPartShown(part, resolution) }));
}

const documents = cached(async (workspace: Workspace, request: ConfigRequest) => {
  const shared = workspace.shared?.config as ConfigSnapshot | undefined;
  if (shared) {
    const others = shared.parts?.filter((each) => each !== sharedPartFor(shared, request.options)) ?? [];
    return others.map(({ part, config = shared }) => ({ part, document: config.document }));
  }
  const found: { part: Part; document: ConfigDocument }[] = [];
  const { resolution } = await resolved(workspace, request);
  for (const part of otherParts(await partsOf(workspace, undefined), resolution))
    found.push({ part, document: await documentOf((each) => resolved(workspace, each), part, request) });
  return found;
}, 1);

/** The other parts in which a search finds keys. */
export async function elsewhere(workspace: Workspace, { request, q }: { request: ConfigRequest; q: string }) {
  const counted = (await documents(workspace, request)).map(({ part, document }) => ({
    part,
    ...countMatches(document, q),
  }));
  return counted.filter(({ count }) => count > 0);
}

/** The config as the page first shows it, and with it the project's other parts. */
export async function snapshotParts(
  workspace: Workspace,
  options: ShareOptions,
  baselineFiles: readonly string[],
): Promise<ViewSnapshot | null> {
  if (!workspace.project) return null;
  const resolve = (each: ConfigRequest) =>
    resolved(workspace, { ...each, options: { ...each.options, skimmedBaselines: baselineFiles } });
  const request: ConfigRequest = { options: {}, drafts: {}, reveal: false };
  const all = await partsOf(workspace, undefined);
  const { resolution } = await resolve(request);
  const taken: { part: Part | undefined; snapshot: ViewSnapshot }[] = [];
  const first = await snapshotRequest(resolve, request, CONFIG_FIELDS, options, baselineFiles);
  if (first) taken.push({ part: all.find((part) => isPartShown(part, resolution)), snapshot: first });
  const others = otherParts(all, resolution);
  for (const part of others) {
    const snapshot = await snapshotRequest(resolve, requestFor(part, request), CONFIG_FIELDS, options, baselineFiles);
    if (snapshot) taken.push({ part, snapshot });
  }
  const [main, ...rest] = taken;
  if (!main) return null;
  const leftOut = all.filter((part) => part !== main.part && !others.includes(part));
  const contents = [
    ...taken.flatMap(({ part, snapshot }) =>
      snapshot.contents.map((line) => (part && rest.length > 0 ? `${nameOf(part)}: ${line}` : line)),
    ),
    ...leftOut.map((part) => `Left out: ${nameOf(part)}${part.isUnsupported ? ', which is not supported' : ''}`),
  ];
  if (rest.length === 0) return { ...main.snapshot, contents };
  const carried = taken.flatMap(({ part, snapshot }) =>
    part ? { part, config: snapshot === main.snapshot ? undefined : snapshot.data } : [],
  );
  return { ...main.snapshot, data: { ...(main.snapshot.data as ConfigSnapshot), parts: carried }, contents };
}

function nameOf({ label, place, preset }: Part): string {
  return `${label}${preset === 'phpstan' || preset === 'plain' ? '' : ' application'}${place && ` (${place})`}`;
}
