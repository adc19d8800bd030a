import { dirname, relative } from '../../files/paths.ts';
import type { Baseline } from '../baseline.ts';
import { type Home, projectPath } from '../entry-paths.ts';
import { identifiersOf, type IgnoreEntry, literalOf, pathsOf, patternsOf, rawMessagesOf } from '../entry.ts';
import { addTo } from '../groups.ts';
import { meaningOf, withoutIdentifier } from '../identity.ts';

/** An entry as people read it. */
export interface PlainEntry {
  /** The message; for a free pattern, the pattern. */
  message: string | null;
  identifier: string | null;
  path: string | null;
}

export function plainEntry(entry: IgnoreEntry, home: Home): PlainEntry {
  const paths = pathsOf(entry).map((path) => projectPath(path, home, entry));
  return {
    message: literalOf(entry) ?? ([...patternsOf(entry), ...rawMessagesOf(entry)].join(', ') || null),
    identifier: identifiersOf(entry).join(', ') || null,
    path: paths.join(', ') || null,
  };
}

/** How many errors an entry may hide: 0 where it is absent, and null for any number. */
export type Allowance = number | null;

export function formatAllowance(allowance: Allowance): string {
  return allowance === null ? 'any' : String(allowance);
}

/** What a merge of two sides alone has to admit. */
export const NO_ANCESTOR =
  'The common ancestor is not known, so each entry keeps its higher count, and fixed entries may have come back.';

export interface EntryChange extends PlainEntry {
  before: Allowance;
  after: Allowance;
}

export interface BaselineDiff {
  added: EntryChange[];
  removed: EntryChange[];
  recounted: EntryChange[];
}

interface Tallied {
  entry: IgnoreEntry;
  home: Home;
  allowance: Allowance;
}

/** Adds an entry to those of its meaning. PHPStan sums twins that have a `path`, taking a missing count as 1. */
export function addAllowance(known: Allowance | undefined, entry: IgnoreEntry): Allowance {
  if (known === undefined) return entry.count ?? null;
  return entry.path === undefined ? null : (known ?? 1) + (entry.count ?? 1);
}

/** The last file is the one that includes the rest. Unless told, paths count from its folder, wherever that lies. */
function matcher(files: readonly Baseline[], folder = dirname(files.at(-1)?.path ?? '')): Map<string, Tallied> {
  const byMeaning = new Map<string, Tallied>();
  for (const { path, syntax, items } of files) {
    const home = { path: relative(folder, path), syntax };
    for (const { entry } of items) {
      const key = meaningOf(entry, home);
      byMeaning.set(key, { entry, home, allowance: addAllowance(byMeaning.get(key)?.allowance, entry) });
    }
  }
  return byMeaning;
}

export function diffBaselines(older: readonly Baseline[], newer: readonly Baseline[], folder?: string): BaselineDiff {
  const before = matcher(older, folder);
  const after = matcher(newer, folder);
  const gone = new Map<string, Tallied[]>();
  for (const [key, old] of before) if (!after.has(key)) addTo(gone, withoutIdentifier(key), old);

  const change = ({ entry, home }: Tallied, from: Allowance, to: Allowance): EntryChange => ({
    ...plainEntry(entry, home),
    before: from,
    after: to,
  });
  const diff: BaselineDiff = { added: [], removed: [], recounted: [] };
  for (const [key, now] of after) {
    const old = before.get(key) ?? takeTwin(gone.get(withoutIdentifier(key)) ?? [], now.entry);
    if (!old) diff.added.push(change(now, 0, now.allowance));
    else if (old.allowance !== now.allowance) diff.recounted.push(change(now, old.allowance, now.allowance));
  }
  diff.removed = [...gone.values()].flat().map((old) => change(old, old.allowance, 0));
  return diff;
}

/** Upgrading PHPStan, or splitting by identifier, adds or drops identifiers. An exact message is still the same error. */
function takeTwin(candidates: Tallied[], entry: IgnoreEntry): Tallied | undefined {
  const lacksOne = (old: Tallied): boolean =>
    identifiersOf(old.entry).length === 0 || identifiersOf(entry).length === 0;
  const index = candidates.findIndex(lacksOne);
  return index === -1 || literalOf(entry) === null ? undefined : candidates.splice(index, 1)[0];
}

/** The entries that were added or raised. */
export function growthOf({ added, recounted }: BaselineDiff): EntryChange[] {
  return [...added, ...recounted.filter(({ before, after }) => (after ?? Infinity) > (before ?? Infinity))];
}
