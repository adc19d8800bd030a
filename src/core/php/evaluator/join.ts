import type { ArrayNode, Entry, Node, UnknownNode } from '../../tree/node.ts';
import { Table } from '../table.ts';
import { unknownAt } from '../values.ts';
import { Scope } from './frame.ts';

/** Joins what two paths arrive at, when it is not known which one PHP takes. Only what they agree on stays known. */
export class Join {
  readonly #cause: UnknownNode;
  readonly #repeats: boolean;

  /** `repeats`: the second path is a loop's body, so what it appends may be there any number of times. */
  constructor(cause: UnknownNode, repeats = false) {
    this.#cause = cause;
    this.#repeats = repeats;
  }

  /** Gives `a` itself if `b` adds no doubt to it. */
  values(a: Node, b: Node): Node {
    if (a === b || a.kind === 'unknown') return a;
    if (a.kind === 'scalar' && b.kind === 'scalar' && a.type === b.type && a.value === b.value) return a;
    if (a.kind === 'array' && b.kind === 'array') return a.entries === b.entries ? a : this.#arrays(a, b);
    return this.#unknown(a);
  }

  /** Gives `a` itself if `b` adds no doubt to it. */
  scopes(a: Scope, b: Scope): Scope {
    const joined = new Scope(a);
    let changed = (!a.blur && b.blur !== undefined) || [...b.aliased.keys()].some((name) => !a.aliased.has(name));
    joined.blur ??= b.blur;
    for (const [name, cause] of b.aliased) joined.aliased.set(name, cause);
    for (const name of new Set([...a.values.keys(), ...b.values.keys()])) {
      const [first, second] = [a.values.get(name), b.values.get(name)];
      const value = first && second ? this.values(first, second) : this.#unknown((first ?? second)!);
      changed ||= value !== first;
      joined.values.set(name, value);
    }
    return changed ? joined : a;
  }

  #unknown(node: Node): UnknownNode {
    return node.kind === 'unknown' ? node : unknownAt(node, this.#cause.reason, this.#cause.via);
  }

  #arrays(a: ArrayNode, b: ArrayNode): Node {
    const [first, second] = [Table.of(a), Table.of(b)];
    const shared = b.entries.filter(({ key }) => first.get(key));
    if (a.entries.filter(({ key }) => second.get(key)).some(({ key }, i) => key !== shared[i]!.key))
      return this.#unknown(a);
    const table = new Table(a.entries.map((entry) => this.#entries(entry, second.get(entry.key))));
    for (const entry of b.entries) {
      if (first.get(entry.key)) continue;
      if (!this.#repeats || typeof entry.key === 'string') table.set(this.#entries(entry, undefined));
      else if (table.entries.findLast(({ key }) => typeof key === 'number')?.doubt !== 'keys') {
        table.append(this.#unknown(entry.value), 'keys');
      }
    }
    return table.entries.every((entry, i) => entry === a.entries[i]) ? a : table.toNode(a);
  }

  #entries(entry: Entry, other: Entry | undefined): Entry {
    const { value: own } = entry;
    // An array that only one path has keeps its keys, so that later writes into it stay known.
    const alone = () =>
      own.kind === 'array' && own.entries.length > 0 ? this.#arrays(own, { ...own, entries: [] }) : this.#unknown(own);
    const doubt = other?.doubt === 'keys' ? 'keys' : (entry.doubt ?? (other ? other.doubt : 'presence'));
    const value = doubt === 'keys' ? this.#unknown(own) : other ? this.values(own, other.value) : alone();
    return value === own && doubt === entry.doubt ? entry : { ...entry, value, doubt };
  }
}
