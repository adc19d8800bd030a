import type { Baseline, Item } from '../baseline/baseline.ts';
import type { Home } from '../baseline/entry-paths.ts';
import { type IgnoreEntry, literalOf } from '../baseline/entry.ts';
import { meaningOf } from '../baseline/identity.ts';
import { type ShownEntry, wordingOf } from '../baseline/view/shown.ts';

/** One entry of one version. `code` is the same in every version for the same error, however it is written. */
export interface CodedEntry {
  code: number;
  count: number | undefined;
}

/** Upgrading PHPStan adds identifiers, and splitting may drop them. An exact message is still the same error. */
function keyOf(entry: IgnoreEntry, home: Home): string {
  const isExact = literalOf(entry) !== null;
  return meaningOf(isExact ? { ...entry, identifier: undefined, identifiers: undefined } : entry, home);
}

/** Numbers the entries of all versions, so that versions can be compared without their text. */
export class EntryIndex {
  /** By code, each as it was first seen. */
  readonly entries: Omit<ShownEntry, 'id'>[] = [];
  readonly #codes = new Map<string, number>();

  add(item: Item, file: Baseline): CodedEntry {
    const { entry } = item;
    const key = keyOf(entry, file);
    let code = this.#codes.get(key);
    if (code === undefined) {
      code = this.entries.push({ ...wordingOf({ entry, file, item }), file: file.path }) - 1;
      this.#codes.set(key, code);
    }
    return { code, count: entry.count };
  }

  find(entry: IgnoreEntry, home: Home): number | undefined {
    return this.#codes.get(keyOf(entry, home));
  }
}
