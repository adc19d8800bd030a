import type { ConfigRequest } from '../../core/config-view/request.ts';
import { compileSearch } from '../../core/config-view/search.ts';
import { maskNode } from '../../core/config/secrets/mask.ts';
import type { Position } from '../../core/files/source.ts';
import type { Workspace } from '../workspace.ts';
import { isHalfTyped, resolved, savedProject } from './resolved.ts';

interface FilterParams {
  request: ConfigRequest;
  filter: string;
}

interface CursorParams {
  request: ConfigRequest;
  text: string;
  at: Position;
}

/** These panels draw every row, so they ask for a filter beyond this many. */
const MOST_ROWS = 400;

function filtered<Row>(rows: Row[], filter: string, textsOf: (row: Row) => (string | null)[]) {
  const fits = compileSearch(filter);
  const kept = fits ? rows.filter((row) => fits(...textsOf(row).map((text) => text?.toLowerCase() ?? ''))) : rows;
  return { rows: kept.slice(0, MOST_ROWS), count: kept.length, total: rows.length };
}

export async function services(workspace: Workspace, { request, filter }: FilterParams) {
  const { listServices } = await import('../../core/phpstan/service-list.ts');
  const { resolution, secrets } = await resolved(workspace, request);
  const all = listServices(resolution, (node, name) => (request.reveal ? node : maskNode(node, [name], secrets)));
  return filtered(all, filter, ({ name, factory, flags, place, tags }) => [
    name,
    factory,
    place.file,
    ...flags,
    ...tags.map((tag) => tag.name),
  ]);
}

export async function fileProbe(workspace: Workspace, { request, filter, path }: FilterParams & { path: string }) {
  const { probeFile } = await import('../../core/phpstan/probes/file.ts');
  const { shown, project } = await resolved(workspace, request);
  const probe = await probeFile(shown, project, path);
  return {
    ...probe,
    ignores: filtered(probe.ignores, filter, ({ messages, identifiers, place }) => [
      ...messages,
      ...identifiers,
      place.file,
    ]),
  };
}

export async function exceptionProbe(
  workspace: Workspace,
  { request, name }: { request: ConfigRequest; name: string },
) {
  const { probeException } = await import('../../core/phpstan/probes/exception.ts');
  const { classIndexOf } = await import('../../core/php/project/class-index.ts');
  return probeException((await resolved(workspace, request)).shown, name, classIndexOf(savedProject(workspace).tree));
}

export async function phpcs(workspace: Workspace, { request, filter }: FilterParams) {
  const { filterLines, readRuleset } = await import('../../core/config/phpcs/ruleset.ts');
  const ruleset = await readRuleset((await resolved(workspace, request)).project.tree);
  const all = ruleset?.groups ?? [];
  const groups = all.map(({ title, lines }) => ({
    title,
    lines: filterLines(lines, compileSearch(filter) ?? (() => true)),
  }));
  const [count, total] = [groups, all].map((each) => each.flatMap(({ lines }) => lines).length) as [number, number];
  return { ruleset: ruleset && { ...ruleset, groups }, count, total };
}

/** A file that does not parse includes nothing, and its extensions' parameters would be missing. */
async function schemaSource(workspace: Workspace, request: ConfigRequest) {
  const drafts = (await isHalfTyped(workspace, request)) ? {} : request.drafts;
  return (await resolved(workspace, { ...request, drafts })).shown;
}

export async function neonCompletions(workspace: Workspace, { request, text, at }: CursorParams) {
  const { completeAt } = await import('../../core/phpstan/assist.ts');
  return completeAt(await schemaSource(workspace, request), text, at);
}

export async function neonHover(workspace: Workspace, { request, text, at }: CursorParams) {
  const { hoverAt } = await import('../../core/phpstan/assist.ts');
  return hoverAt(await schemaSource(workspace, request), text, at);
}
