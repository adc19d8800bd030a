import { fileProblem, type Problem } from '../base/problem.ts';
import { fingerprint, pairUp } from '../config-view/changes.ts';
import { environmentNames } from '../config-view/environments.ts';
import { type ConfigRequest, withEnvironment } from '../config-view/request.ts';
import type { Resolved, Resolver } from '../config-view/resolved.ts';
import type { ConfigNode } from '../config/model.ts';
import { BuiltInSource, childrenOf, type Place, placeOf } from '../config/nodes.ts';
import { maskSecrets } from '../config/secrets/mask.ts';
import { Secrets } from '../config/secrets/secrets.ts';
import type { Key } from '../tree/node.ts';

/** One value that differs. A side that lacks it is null. Both are as they may be shown. */
export interface ValueChange extends Place {
  path: Key[];
  before: ConfigNode | null;
  after: ConfigNode | null;
}

/** A value beside its masked copy. */
interface Side {
  real: ConfigNode;
  shown: ConfigNode;
}

/** What is a secret on either side is masked on both. */
export function maskedAlike(one: Resolved, other: Resolved, reveal: boolean): Resolved {
  if (reveal || !other.secrets.areAny) return one;
  const secrets = new Secrets(one.resolution, [one.secrets, other.secrets]);
  return { ...one, secrets, shown: maskSecrets(one.resolution, secrets) };
}

const rootOf = ({ resolution, shown }: Resolved): Side => ({ real: resolution.root, shown: shown.root });

function childSides(side: Side | null): (Side & { key: Key })[] {
  const real = childrenOf(side?.real);
  return childrenOf(side?.shown).map(({ key, value }, nth) => ({ key, shown: value, real: real[nth]?.value ?? value }));
}

/** The places that a value came through, from where it began: for `env('DB_HOST')`, the .env file first. */
function placesOf(side: Side | null): Place[] {
  if (!side) return [];
  const spans = [side.real, ...(side.real.via ?? []).flatMap(({ span }) => span ?? [])];
  return spans.flatMap((span) => (span.source instanceof BuiltInSource ? [] : placeOf(span))).toReversed();
}

/** Every leaf that differs. Items of a list are paired by their values, so that one new item is one change. */
function listChanges(earlier: Resolved, now: Resolved, changedFiles: ReadonlySet<string>): ValueChange[] {
  const changes: ValueChange[] = [];

  function addLeaf(path: Key[], before: Side | null, after: Side | null, either: Side): void {
    const places = [...placesOf(after), ...placesOf(before)];
    const place = places.find(({ file }) => changedFiles.has(file)) ?? places[0] ?? placeOf(either.real);
    changes.push({ path, before: before?.shown ?? null, after: after?.shown ?? null, ...place });
  }

  function compare(path: Key[], before: Side | null, after: Side | null): void {
    if (before?.real === after?.real) return;
    const [oldChildren, newChildren] = [childSides(before), childSides(after)];
    const areArrays = before?.real.kind === 'array' && after?.real.kind === 'array';
    const oldLeaf = oldChildren.length === 0 && !areArrays ? before : null;
    const newLeaf = newChildren.length === 0 && !areArrays ? after : null;
    const leaf = newLeaf ?? oldLeaf;
    const isSame = oldLeaf && newLeaf && fingerprint(oldLeaf.real) === fingerprint(newLeaf.real);
    if (leaf && !isSame) addLeaf(path, oldLeaf, newLeaf, leaf);

    const pairs = before?.real.kind === 'array' && after?.real.kind === 'array' ? pairUp(before.real, after.real) : [];
    for (const [nth, child] of newChildren.entries())
      compare([...path, child.key], oldChildren[pairs[nth] ?? -1] ?? null, child);
    const kept = new Set(pairs);
    for (const [nth, child] of oldChildren.entries()) if (!kept.has(nth)) compare([...path, child.key], child, null);
  }

  compare([], rootOf(earlier), rootOf(now));
  return changes;
}

/** A project now and at a revision. */
export interface ConfigSides {
  revision: string;
  earlier: Resolver;
  now: Resolver;
  changedFiles: ReadonlySet<string>;
}

export interface ConfigComparison {
  changes: ValueChange[];
  problems: Problem[];
}

function brokenFiles({ resolution }: Resolved): string[] {
  return resolution.layers.flatMap(({ file, state }) => (state === 'broken' && file !== null ? file : []));
}

/** Says which files could be read on one side only. The values of the two sides cannot be told apart from that. */
export function findUnreadable(earlier: Resolved, now: Resolved, revision: string): Problem[] {
  const [before, after] = [brokenFiles(earlier), brokenFiles(now)];
  const warn = (file: string, when: string): Problem =>
    fileProblem(file, `This file does not parse ${when}, so its values are not compared.`, 'warning');
  return [
    ...before.filter((file) => !after.includes(file)).map((file) => warn(file, `at ${revision}`)),
    ...after.filter((file) => !before.includes(file)).map((file) => warn(file, 'now')),
  ];
}

/** The files that a resolution read because one of `files` includes them, and those files. */
function withIncluded({ resolution: { layers } }: Resolved, files: readonly (string | null)[]): (string | null)[] {
  const reached = new Set(layers.filter(({ file }) => files.includes(file)));
  for (const { id } of reached) for (const layer of layers) if (layer.includedBy?.layer === id) reached.add(layer);
  return [...reached].map(({ file }) => file);
}

/** What differs in one environment. `request` must name its preset, or the two sides might detect different ones. */
export async function compareConfig(sides: ConfigSides, request: ConfigRequest): Promise<ConfigComparison> {
  const [earlier, now] = [await sides.earlier(request), await sides.now(request)];
  const problems = findUnreadable(earlier, now, sides.revision);
  const unreadable = problems.map(({ file }) => file);
  const doubtful = new Set([earlier, now].flatMap((side) => withIncluded(side, unreadable)));
  const changes = listChanges(
    maskedAlike(earlier, now, request.reveal),
    maskedAlike(now, earlier, request.reveal),
    sides.changedFiles,
  );
  const isSure = ({ before, after, file }: ValueChange): boolean =>
    ![file, before?.source.path, after?.source.path].some((each) => each !== undefined && doubtful.has(each));
  return { changes: changes.filter(isSure), problems };
}

/** A change with the environments that have it, where null is the project with none chosen. Empty if all have it. */
export interface ChangeInEnvironments extends ValueChange {
  environments: (string | null)[];
}

/** What differs in each environment of either side, or in the one that the request names. */
export async function compareInEnvironments(sides: ConfigSides, request: ConfigRequest) {
  const chosen = request.options.env;
  const names =
    chosen === undefined
      ? new Set([...(await environmentNames(sides.now, request)), ...(await environmentNames(sides.earlier, request))])
      : new Set([chosen]);
  const merged = new Map<string, ChangeInEnvironments>();
  const problems = new Map<string | null, Problem>();
  for (const env of names) {
    const found = await compareConfig(sides, withEnvironment(request, env));
    for (const problem of found.problems) problems.set(problem.file, problem);
    for (const change of found.changes) {
      const values = [change.before, change.after].map((node) => node && fingerprint(node));
      const key = JSON.stringify([change.path, values, change.file]);
      merged.set(key, { ...change, environments: [...(merged.get(key)?.environments ?? []), env ?? null] });
    }
  }
  const changes = [...merged.values()].map((change) =>
    change.environments.length === names.size ? { ...change, environments: [] } : change,
  );
  return { changes, problems: [...problems.values()] };
}
