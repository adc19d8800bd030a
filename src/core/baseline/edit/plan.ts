import { countOf, formatCount } from '../../base/numbers.ts';
import { dirname, join, resolve } from '../../files/paths.ts';
import { hasWildcard } from '../../php/fnmatch.ts';
import type { Allowance } from '../compare/diff.ts';
import { isRelative, projectPath } from '../entry-paths.ts';
import { type IgnoreEntry, pathsOf, sameEntry, withMessageForm } from '../entry.ts';
import { entryOfGroup, type ErrorGroup } from '../generate.ts';
import { meaningOf, withoutIdentifier } from '../identity.ts';
import type { EntryStatus } from '../match/status.ts';
import {
  type BaselineSet,
  familyOf,
  includerOf,
  NO_IDENTIFIER_PART,
  partsOf,
  type SetFile,
  topBaselines,
} from '../set.ts';
import type { NotedEntry } from '../write/print.ts';
import { renamed } from './apply.ts';
import { type BaselineDraft, type Listed, listEntries, lockOf } from './draft.ts';
import { commentedIdentifier } from './hint.ts';
import type { Operation, OperationOf } from './operation.ts';

/** The operations that give each entry a new form, or with null remove it. Entries that are locked are left out. */
export function planChanges(changes: readonly (readonly [Listed, IgnoreEntry | null])[]): Operation[] {
  const counts: OperationOf<'recount'>['counts'] = [];
  const others: Operation[] = [];
  for (const [listed, entry] of changes) {
    if (lockOf(listed) || (entry && sameEntry(entry, listed.entry))) continue;
    const was = listed.entry.count ?? null;
    if (!entry) counts.push([listed.id, was, 0]);
    else if (sameEntry({ ...entry, count: listed.entry.count }, listed.entry))
      counts.push([listed.id, was, entry.count ?? null]);
    else others.push({ kind: 'change', id: listed.id, was, entry });
  }
  return counts.length > 0 ? [{ kind: 'recount', counts }, ...others] : others;
}

/** Only an entry with a single `path` can have a count. */
export function planRecount(entries: readonly Listed[], count: Allowance): Operation[] {
  const countable = entries.filter(({ entry }) => count === 0 || entry.path !== undefined);
  return planChanges(
    countable.map((listed) => [listed, count === 0 ? null : { ...listed.entry, count: count ?? undefined }]),
  );
}

/** What shrinking does. It never adds, and it leaves hand-written config alone unless that was `picked`. */
export function shrinkings(
  entries: readonly Listed[],
  statuses: readonly EntryStatus[],
  picked = false,
): [Listed, IgnoreEntry | null][] {
  return entries.flatMap((listed, index) => {
    const { shrunk } = statuses[index]!;
    return shrunk !== undefined && (picked || listed.file.role === 'baseline') && !lockOf(listed)
      ? [[listed, shrunk]]
      : [];
  });
}

/** Such as `Dropped 3 of 120 entries and lowered 2`. */
export function describeShrinking(changes: readonly (readonly [Listed, IgnoreEntry | null])[], total: number): string {
  const dropped = changes.filter(([, entry]) => entry === null).length;
  const lowered = changes.length - dropped;
  const ofAll = `of ${countOf(total, 'entry', 'entries')}`;
  if (dropped === 0) return `Lowered ${formatCount(lowered)} ${ofAll}`;
  return `Dropped ${formatCount(dropped)} ${ofAll}${lowered > 0 ? ` and lowered ${formatCount(lowered)}` : ''}`;
}

const idsThatChange = (entries: readonly Listed[], change: (listed: Listed) => IgnoreEntry): string[] =>
  entries.filter((listed) => !lockOf(listed) && !sameEntry(change(listed), listed.entry)).map(({ id }) => id);

export function planRename(entries: readonly Listed[], from: string, to: string): OperationOf<'rename'> {
  return { kind: 'rename', from, to, ids: idsThatChange(entries, ({ entry, file }) => renamed(entry, file, from, to)) };
}

export function planMessageForm(entries: readonly Listed[], raw: boolean): OperationOf<'message-form'> {
  return { kind: 'message-form', raw, ids: idsThatChange(entries, ({ entry }) => withMessageForm(entry, raw)) };
}

/** The entries that name files that are gone, each with what is left of it. */
export async function withoutGoneFiles(
  draft: BaselineDraft,
  entries: readonly Listed[],
): Promise<[Listed, IgnoreEntry | null][]> {
  const { root, kindOf } = draft.set.setup;
  const found = await Promise.all(
    entries.map(async (listed): Promise<[Listed, IgnoreEntry | null][]> => {
      const { entry, file } = listed;
      const isGone = async (path: string): Promise<boolean> =>
        isRelative(path, entry) &&
        !hasWildcard(path) &&
        (await kindOf(resolve(root, projectPath(path, file)))) === null;
      const gone = await Promise.all(pathsOf(entry).map(isGone));
      const paths = pathsOf(entry).filter((_, index) => !gone[index]);
      return gone.includes(true) ? [[listed, paths.length === 0 ? null : { ...entry, paths }]] : [];
    }),
  );
  return found.flat();
}

/** The config in which a rule outlives regenerating `file`: the nearest one in NEON that includes it, else the last. */
export function configFor(set: BaselineSet, file: SetFile): SetFile | undefined {
  const isConfig = ({ role, syntax }: SetFile): boolean => role === 'config' && syntax === 'neon';
  const chain = new Set([file]);
  for (const each of chain) chain.add(includerOf(set, each) ?? each);
  return [...chain].find(isConfig) ?? set.files.findLast(isConfig);
}

/** Where new entries go: the baseline that has the most, and a new one if there is none. */
function mainBaseline(draft: BaselineDraft): SetFile | undefined {
  const sizeOf = (top: SetFile): number => familyOf(draft.set, top).reduce((sum, file) => sum + file.items.length, 0);
  // A file of nothing but hand-written rules is no place for generated entries.
  const isGenerated = (top: SetFile): boolean =>
    top.items.length === 0 || /baseline/i.test(top.path) || top.items.some(({ entry }) => entry.count !== undefined);
  return topBaselines(draft.set)
    .filter(isGenerated)
    .toSorted((a, b) => sizeOf(b) - sizeOf(a))[0];
}

/** Adds errors in the style of the entries that are there. Where an entry for one exists, its count rises. */
export function planAdditions(draft: BaselineDraft, groups: readonly ErrorGroup[]): Operation[] {
  const entries = listEntries(draft);
  const top = mainBaseline(draft);
  const family = top ? familyOf(draft.set, top) : [];
  const parts = top && partsOf(draft.set, top);
  const config = draft.set.files.findLast(({ role }) => role === 'config');
  const largest = family.toSorted((a, b) => b.items.length - a.items.length)[0];
  const fileFor = (identifier: string | null): string => {
    if (!top) return join(dirname(config?.path ?? ''), 'phpstan-baseline.neon');
    if (!parts) return largest!.path;
    const name = identifier ?? NO_IDENTIFIER_PART;
    return parts.get(name)?.path ?? join(dirname(largest!.path), `${name}.${largest!.syntax}`);
  };

  const models = entries.filter(({ file, entry }) => family.includes(file) && entry.count !== undefined);
  const raw = models.filter(({ entry }) => entry.rawMessage !== undefined).length > models.length / 2;
  // PHPStan before 1.11 refuses the `identifier` key, and split baselines leave it to the file's name.
  const keyed = models.length === 0 || models.some(({ entry }) => entry.identifier !== undefined);
  const commented = !keyed && models.some(({ file, item }) => item && commentedIdentifier(file, item));
  const backslashed =
    models.length > 0 &&
    models.every(({ entry }) => !entry.path?.includes('/')) &&
    models.some(({ entry }) => entry.path?.includes('\\'));

  const existing = new Map(
    entries.filter((listed) => !lockOf(listed)).map((listed) => [meaningOf(listed.entry, listed.file), listed]),
  );
  // An error whose identifier the report left out still belongs to the entry that has it.
  const byMessage = new Map([...existing].map(([meaning, listed]) => [withoutIdentifier(meaning), listed]));
  const raised = new Map<Listed, number>();
  const added = new Map<string, Map<string, NotedEntry>>();
  for (const group of groups) {
    const path = fileFor(group.identifier);
    const home = { path, syntax: largest?.syntax ?? 'neon' } as const;
    const full = entryOfGroup(group, family.find((file) => file.path === path) ?? home, raw);
    const bare = { ...full, identifier: undefined };
    const twin =
      existing.get(meaningOf(full, home)) ??
      (group.identifier === null ? byMessage : existing).get(meaningOf(bare, home));
    if (twin) {
      if (twin.entry.count !== undefined) raised.set(twin, (raised.get(twin) ?? twin.entry.count) + group.count);
      continue;
    }
    const entry = { ...(keyed ? full : bare), path: backslashed ? full.path!.replaceAll('/', '\\') : full.path };
    const inFile = added.get(path) ?? added.set(path, new Map()).get(path)!;
    const key = meaningOf(entry, home);
    entry.count = group.count + (inFile.get(key)?.entry.count ?? 0);
    inFile.set(key, {
      entry,
      comments: commented && group.identifier ? [` identifier: ${group.identifier}`] : undefined,
    });
  }

  const newFiles = [...added.keys()].filter((path) => !family.some((file) => file.path === path));
  return [
    ...planChanges([...raised].map(([listed, count]) => [listed, { ...listed.entry, count }])),
    ...newFiles.map((file): Operation => ({ kind: 'create', file, includer: (top ?? config)?.path ?? null })),
    ...[...added].map(([file, noted]): Operation => ({
      kind: 'add',
      file,
      entries: [...noted.values()].map(({ entry, comments }) => ({ entry, comments: comments && [...comments] })),
    })),
  ];
}
