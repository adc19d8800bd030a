import { LIMITS } from '../base/limits.ts';
import { formatCount } from '../base/numbers.ts';
import { EntryList } from '../tree/entry-list.ts';
import type { ArrayNode, Entry, Key, Node } from '../tree/node.ts';
import { OverLimit } from './faults.ts';

const tables = new WeakMap<Entry[], Table>();

/** An array under evaluation, which may have doubtful entries and has a bound on its size. */
export class Table extends EntryList {
  /** Whoever holds this token is the only one to see the table, and may change it in place. */
  owner: object | undefined;
  /** Nodes in all, counting a shared part each time that it occurs. */
  size = 1;
  #depth = 1;
  #doubts = 0;
  /** What each nested array added to `size`, since it may have grown in place since. */
  #innerSizes: Map<Key, number> | undefined;

  constructor(entries: Iterable<Entry> = []) {
    super();
    tables.set(this.entries, this);
    for (const entry of entries) this.set(entry);
  }

  static of({ entries }: ArrayNode): Table {
    if (!tables.has(entries)) tables.set(entries, new Table(entries));
    return tables.get(entries)!;
  }

  /** The first entry that may be absent or stands for unknown ones. */
  get doubtful(): Entry | undefined {
    return this.#doubts > 0 ? this.entries.find((entry) => entry.doubt) : undefined;
  }

  /** The doubtful entry that keeps us from knowing what is at `key`, if any. */
  doubtAbout(key: Key): Entry | undefined {
    if (this.#doubts === 0) return undefined;
    const own = this.get(key);
    if (own?.doubt) return own;
    if (typeof key === 'string') return own ? undefined : this.entries.find(({ doubt }) => doubt === 'keys');
    // An item that may be absent shifts the indexes after it.
    return this.entries.find((entry) => entry.doubt && typeof entry.key === 'number' && entry.key < key);
  }

  override set(entry: Entry): void {
    const inner = entry.value.kind === 'array' ? Table.of(entry.value) : undefined;
    const old = this.get(entry.key);
    this.#doubts += Number(Boolean(entry.doubt)) - Number(Boolean(old?.doubt));
    this.size += (inner?.size ?? 1) - (old ? (this.#innerSizes?.get(entry.key) ?? 1) : 0);
    if (inner) (this.#innerSizes ??= new Map()).set(entry.key, inner.size);
    else this.#innerSizes?.delete(entry.key);
    super.set(entry);
    if (inner) this.#depth = Math.max(this.#depth, inner.#depth + 1);
    if (this.#depth > LIMITS.nesting) throw new OverLimit(`Nesting is over the limit of ${LIMITS.nesting} levels.`);
    checkArraySize(this.size);
  }

  /** Adds a value whose key is not written anywhere. */
  put(key: Key, value: Node, doubt?: Entry['doubt']): void {
    this.set({ key, start: value.start, keyEnd: value.start, value, ...(doubt && { doubt }) });
  }

  append(value: Node, doubt?: Entry['doubt']): void {
    this.put(this.nextIndex, value, doubt);
  }

  /** Makes appended items start at 0 at the least, whatever negative keys are set. */
  countFromZero(): void {
    this.lastIndex ??= -1;
  }

  /** A table to change. It goes on counting indexes where this one left off. */
  copy(without?: Key): Table {
    const copy = new Table(this.entries.filter((entry) => entry.key !== without));
    copy.lastIndex = this.lastIndex;
    return copy;
  }
}

export function checkArraySize(size: number): void {
  if (size <= LIMITS.expandedNodes) return;
  throw new OverLimit(`This array is over the limit of ${formatCount(LIMITS.expandedNodes)} values.`);
}
