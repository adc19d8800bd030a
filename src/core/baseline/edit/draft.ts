import type { Item } from '../baseline.ts';
import type { Clash } from '../compare/merge.ts';
import type { IgnoreEntry } from '../entry.ts';
import { fingerprint, meaningOf } from '../identity.ts';
import type { BaselineSet, SetFile } from '../set.ts';
import type { NotedEntry } from '../write/print.ts';

/** An entry as the edits so far have left it. */
export interface Listed extends NotedEntry {
  /** Comes from what the entry first said, so it outlives a reload and changes elsewhere in the file. */
  id: string;
  file: SetFile;
  /** What stands in the file's text; null for an addition. */
  item: Item | null;
  index: number;
}

/** A set with edits laid over it. Edits make a new draft and share the rest, so undoing is going back to an older one. */
export interface BaselineDraft {
  set: BaselineSet;
  written: ReadonlyMap<string, Listed>;
  /** Null where an entry was removed. */
  edited: ReadonlyMap<string, Listed | null>;
  /** Edits that met an entry other than the one they were made on. */
  clashes: readonly Clash[];
  /** How many edits found their entry gone. */
  missed: number;
}

/** Twins are told apart by their order. */
export function freeId(entry: IgnoreEntry, file: SetFile, isTaken: (id: string) => boolean): string {
  const first = fingerprint(meaningOf(entry, file));
  let id = first;
  for (let nth = 2; isTaken(id); nth++) id = `${first}-${nth}`;
  return id;
}

export function draftOf(set: BaselineSet): BaselineDraft {
  const written = new Map<string, Listed>();
  const isTaken = (id: string): boolean => written.has(id);
  for (const file of set.files) {
    file.items.forEach((item, index) => {
      const id = freeId(item.entry, file, isTaken);
      written.set(id, { id, file, entry: item.entry, item, index });
    });
  }
  return { set, written, edited: new Map(), clashes: [], missed: 0 };
}

export function findEntry({ written, edited }: Pick<BaselineDraft, 'written' | 'edited'>, id: string): Listed | null {
  return (edited.has(id) ? edited.get(id) : written.get(id)) ?? null;
}

const listings = new WeakMap<BaselineDraft, readonly Listed[]>();

/** File by file in PHPStan's order, with each file's additions after its other entries. The same list for the same draft. */
export function listEntries(draft: BaselineDraft): readonly Listed[] {
  if (!listings.has(draft)) listings.set(draft, collectEntries(draft));
  return listings.get(draft)!;
}

function collectEntries(draft: BaselineDraft): Listed[] {
  const byFile = new Map(draft.set.files.map((file) => [file, [] as Listed[]]));
  for (const original of draft.written.values()) {
    const listed = draft.edited.has(original.id) ? draft.edited.get(original.id) : original;
    if (listed) byFile.get(listed.file)!.push(listed);
  }
  for (const listed of draft.edited.values()) if (listed && !listed.item) byFile.get(listed.file)!.push(listed);
  return ([] as Listed[]).concat(...byFile.values());
}

/** Why an entry must stay as it is; null if it may be edited. */
export function lockOf({ file, item }: Pick<Listed, 'file' | 'item'>): string | null {
  if (file.role === 'package') return 'It belongs to a package.';
  if (item?.unreadable) return 'Not all of it could be read.';
  return item && item.member.value.source !== file.source ? 'PHP takes it from another file.' : null;
}
