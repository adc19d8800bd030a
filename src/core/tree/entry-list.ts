import type { Span } from '../files/source.ts';
import type { ArrayNode, Entry, Key } from './node.ts';

/** The entries of a PHP array as it is filled: a key that is set again keeps its position. */
export class EntryList {
  readonly entries: Entry[] = [];
  /** The largest integer key that was ever set. */
  protected lastIndex: number | undefined;
  readonly #positions = new Map<Key, number>();

  get nextIndex(): number {
    return (this.lastIndex ?? -1) + 1;
  }

  get(key: Key): Entry | undefined {
    return this.entries[this.#positions.get(key) ?? this.entries.length];
  }

  set(entry: Entry): void {
    const position = this.#positions.get(entry.key) ?? this.entries.length;
    this.#positions.set(entry.key, position);
    this.entries[position] = entry;
    if (typeof entry.key === 'number') this.lastIndex = Math.max(this.lastIndex ?? -Infinity, entry.key);
  }

  toNode({ source, start, end }: Span): ArrayNode {
    return { kind: 'array', entries: this.entries, source, start, end };
  }
}
