import type { Home } from '../baseline/entry-paths.ts';
import { type IgnoreEntry, literalOf } from '../baseline/entry.ts';
import { meaningOf } from '../baseline/identity.ts';

export interface HomedEntry {
  entry: IgnoreEntry;
  home: Home;
}

/** One entry of one version. `code` is the same in every version for the same error, however it is written. */
export interface CodedEntry {
  code: number;
  count: number | undefined;
}

/** Upgrading PHPStan adds identifiers, and splitting may drop them. An exact message is still the same error. */
function keyOf({ entry, home }: HomedEntry): string {
  const isExact = literalOf(entry) !== null;
  return meaningOf(isExact ? { ...entry, identifier: undefined, identifiers: undefined } : entry, home);
}

/** Numbers the entries of all versions, so that versions can be compared without their text. */
export class EntryIndex {
  /** By code, each as it was first seen. */
  readonly entries: HomedEntry[] = [];
  readonly #codes = new Map<string, number>();

  add(entry: IgnoreEntry, { path, syntax }: Home): CodedEntry {
    const homed = { entry, home: { path, syntax } };
    const key = keyOf(homed);
    let code = this.#codes.get(key);
    if (code === undefined) {
      code = this.entries.push(homed) - 1;
      this.#codes.set(key, code);
    }
    return { code, count: entry.count };
  }

  find(entry: IgnoreEntry, home: Home): number | undefined {
    return this.#codes.get(keyOf({ entry, home }));
  }
}
