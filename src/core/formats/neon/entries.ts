import { floatToString } from '../../php/numbers.ts';
import { type Entry, type Key, type Node, toKey } from '../../tree/node.ts';
import { NeonError } from './scanner.ts';

/** Up to this many entries, searching them is quicker than keeping an index. */
const SEARCHED = 12;

/** The entries of one array as they are read. */
export class Entries {
  readonly #list: Entry[] = [];
  #nextIndex = 0;
  #byKey: Map<Key, Entry> | undefined;

  append(start: number, value: Node): void {
    this.#add({ key: this.#nextIndex++, start, keyEnd: start, value });
  }

  /** Checks a key before its value is read, so that the first fault in the file is the one reported. */
  claim(written: Node): Key {
    if (written.kind !== 'scalar') {
      throw new NeonError(written.start, 'Unacceptable key: only a string or a number can be one. Put it in quotes.');
    }
    const key = toKey(written.type === 'float' ? floatToString(written.value) : String(written.value));
    const earlier = this.#find(key);
    if (earlier && earlier.keyEnd > earlier.start) throw new NeonError(written.start, `Duplicated key '${key}'.`);
    return key;
  }

  set(key: Key, { start, end: keyEnd }: Node, value: Node): void {
    if (typeof key === 'number' && key >= this.#nextIndex) this.#nextIndex = key + 1;
    // A written number replaces the item that was given that index.
    const earlier = typeof key === 'number' && this.#find(key);
    if (earlier) Object.assign(earlier, { start, keyEnd, value });
    else this.#add({ key, start, keyEnd, value });
  }

  /** A copy drops the spare room, which adds up over a baseline's many small maps. */
  finish(): Entry[] {
    return this.#list.slice();
  }

  #add(entry: Entry): void {
    this.#list.push(entry);
    this.#byKey?.set(entry.key, entry);
  }

  #find(key: Key): Entry | undefined {
    if (this.#list.length <= SEARCHED) {
      for (const entry of this.#list) if (entry.key === key) return entry;
      return undefined;
    }
    return (this.#byKey ??= new Map(this.#list.map((entry) => [entry.key, entry]))).get(key);
  }
}
