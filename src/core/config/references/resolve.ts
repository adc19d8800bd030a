import { LIMITS } from '../../base/limits.ts';
import { cached } from '../../base/memo.ts';
import { type Problem, ProblemError, type Severity } from '../../base/problem.ts';
import { type Key, type Node, toKey, type Via } from '../../tree/node.ts';
import type { ConfigArray, ConfigEntry, ConfigNode } from '../model.ts';
import { configProblem, entryOf, historyOf, provenanceOf } from '../nodes.ts';
import { Budget, tooDeep } from './budget.ts';
import { copyInPlaceOf, distinct } from './copy.ts';
import { dottedPath, type Lookup, type ReferenceRules, type Scope } from './rules.ts';
import type { Part } from './syntax.ts';

/** Resolves the references in `node`, looking names up in `names`. Whatever has none is shared, not copied. */
export function resolveReferences<T extends ConfigNode>(
  node: T,
  rules: ReferenceRules,
  names?: ConfigNode,
): { root: T extends ConfigArray ? ConfigArray : ConfigNode; problems: Problem[] };
export function resolveReferences(node: ConfigNode, rules: ReferenceRules, names: ConfigNode = node) {
  const resolver = new Resolver(rules, names);
  try {
    return { root: resolver.resolve(node), problems: resolver.problems };
  } catch (error) {
    if (!(error instanceof ProblemError)) throw error;
    return { root: node, problems: [...resolver.problems, error.problem] };
  }
}

/** By syntax, the arrays known to hold no reference. They outlive a resolution, so that an unchanged baseline is read once. */
const plainArrays = cached(
  (_syntax: ReferenceRules['syntax'], _inKeys: ReferenceRules['inKeys']) => new WeakSet<ConfigArray>(),
  1,
);

class Resolver {
  readonly problems: Problem[] = [];
  readonly #rules: ReferenceRules;
  readonly #names: ConfigNode;
  readonly #resolved = new Map<ConfigNode, ConfigNode>();
  readonly #indexes = new Map<ConfigArray, Map<Key, ConfigNode>>();
  /** The references being followed, outermost first, and the string that holds each. */
  readonly #trail: { name: string; from: ConfigNode }[] = [];
  /** Strings that stay as written because of a fault that has been reported. */
  readonly #failed = new Set<ConfigNode>();
  readonly #plainArrays: WeakSet<ConfigArray>;
  readonly #budget = new Budget();
  #referencesSeen = 0;
  #depth = 0;

  constructor(rules: ReferenceRules, names: ConfigNode) {
    this.#rules = rules;
    this.#names = names;
    this.#plainArrays = plainArrays(rules.syntax, rules.inKeys);
  }

  resolve(node: ConfigNode): ConfigNode {
    if (node.kind === 'array') return this.#resolveArray(node);
    const parts = node.kind === 'scalar' && node.type === 'string' ? this.#rules.syntax(node.value) : null;
    if (!parts) return node;
    this.#referencesSeen++;
    const known = this.#resolved.get(node);
    if (known) return known;
    const loopStart = this.#trail.findIndex((step) => step.from === node);
    if (loopStart !== -1) return this.#reportLoop(node, loopStart);
    const resolved = this.#substitute(node, parts);
    this.#resolved.set(node, resolved);
    return resolved;
  }

  #resolveArray(node: ConfigArray): ConfigArray {
    if (this.#plainArrays.has(node)) return node;
    const referencesBefore = this.#referencesSeen;
    if (++this.#depth > LIMITS.nesting * 2) throw tooDeep(node);
    let entries: ConfigEntry[] | undefined;
    let hasNewKeys = false;
    for (let index = 0; index < node.entries.length; index++) {
      const entry = node.entries[index]!;
      const key = this.#rules.inKeys ? this.#resolveKey(entry) : entry.key;
      const value = this.resolve(entry.value);
      hasNewKeys ||= key !== entry.key;
      if (key !== entry.key || value !== entry.value) (entries ??= [...node.entries])[index] = entryOf(key, value);
    }
    this.#depth--;
    if (this.#referencesSeen === referencesBefore) this.#plainArrays.add(node);
    if (!entries) return node;
    if (hasNewKeys) entries = [...new Map(entries.map((entry) => [entry.key, entry])).values()];
    return { ...node, entries, history: historyOf(node) };
  }

  #resolveKey({ key, value }: ConfigEntry): Key {
    if (typeof key !== 'string') return key;
    const parts = this.#rules.syntax(key);
    if (!parts) return key;
    this.#referencesSeen++;
    const from = { ...value, start: value.keyStart, end: value.keyEnd };
    const text = this.#join(from, parts, []);
    return typeof text === 'string' ? toKey(text) : key;
  }

  #substitute(node: ConfigNode, parts: Part[]): ConfigNode {
    const via = [...(node.via ?? [])];
    const place = { ...provenanceOf(node), history: historyOf(node) };
    const [only] = parts;
    const result =
      parts.length === 1 && typeof only === 'object' ? this.#follow(node, only, via) : this.#join(node, parts, via);
    if (result === null) {
      this.#failed.add(node);
      return node;
    }
    if (typeof result === 'string')
      return { ...place, via: distinct(via), kind: 'scalar', type: 'string', value: result };
    if ('unknown' in result) return { ...place, via: distinct(via), kind: 'unknown', reason: result.unknown };
    this.#budget.spendOnCopy(node, result.value);
    return { ...copyInPlaceOf(node, result.value, via, result.via[0]), history: place.history };
  }

  #join(from: ConfigNode, parts: Part[], via: Via[]): string | { unknown: string } | null {
    let text = '';
    let unknown: { unknown: string } | undefined;
    let hasFailed = false;
    for (const part of parts) {
      if (typeof part === 'string') {
        text += part;
        continue;
      }
      const found = this.#follow(from, part, via);
      if (found === null) hasFailed = true;
      else if (typeof found === 'string') text += found;
      else if ('unknown' in found) unknown = found;
      else if (found.value.kind === 'unknown') unknown = { unknown: found.value.reason };
      else {
        const piece = this.#rules.toText(found.value);
        if (piece === null)
          this.#report(from, `${part.written} is ${kindOf(found.value)}, which cannot be part of a string.`);
        hasFailed ||= piece === null;
        text += piece ?? '';
        this.#budget.spendOnText(from, piece ?? '');
      }
    }
    return hasFailed ? null : (unknown ?? text);
  }

  /** A string is the reference left as written; null is a fault that has been reported. */
  #follow(
    from: ConfigNode,
    reference: Exclude<Part, string>,
    via: Via[],
  ): Exclude<Lookup, { problem: unknown }> | string | null {
    const innerVia: Via[] = [];
    const name = this.#join(from, reference.name, innerVia);
    if (typeof name !== 'string') return name;
    if (this.#trail.push({ name, from }) > LIMITS.nesting) throw tooDeep(from);
    const scope: Scope = {
      from,
      find: (path, as) => this.#find(path, as),
      expand: (node, as) => this.#expand(node, as),
    };
    const found = this.#rules.lookup?.(name, scope) ??
      scope.find(dottedPath(name), name) ?? { problem: `${reference.written} is not defined.` };
    const route = this.#trail.map((step) => step.name);
    this.#trail.pop();
    if ('problem' in found) {
      if (found.problem !== null)
        this.#report(
          from,
          route.length > 1 ? `${found.problem} It is reached through ${route.join(' → ')}.` : found.problem,
          found.severity,
        );
      return found.problem !== null && (found.severity ?? 'error') === 'error' ? null : reference.written;
    }
    if ('value' in found && this.#failed.has(found.value as ConfigNode)) return null;
    via.push(...(found.via ?? []), ...innerVia);
    return found;
  }

  #find(path: readonly Key[], name: string): Lookup | null {
    let node: ConfigNode | undefined = this.#names;
    let isResolved = false;
    for (const key of path) {
      if (node.kind !== 'array' && !isResolved) [node, isResolved] = [this.resolve(node), true];
      if (node.kind === 'unknown') return { unknown: node.reason };
      node = node.kind === 'array' ? this.#indexOf(node).get(key) : undefined;
      if (!node) return null;
    }
    const value = isResolved ? node : this.resolve(node);
    return { value, via: [{ kind: 'reference', name, span: value, path: [...path] }, ...(value.via ?? [])] };
  }

  #expand(node: ConfigNode, name: string): ConfigNode {
    const loopStart = this.#trail.findIndex((step) => step.name === name);
    return loopStart !== -1 && loopStart < this.#trail.length - 1
      ? this.#reportLoop(node, loopStart + 1)
      : this.resolve(node);
  }

  #indexOf(array: ConfigArray): Map<Key, ConfigNode> {
    if (!this.#indexes.has(array))
      this.#indexes.set(array, new Map(array.entries.map(({ key, value }) => [key, value])));
    return this.#indexes.get(array)!;
  }

  #reportLoop(node: ConfigNode, start: number): ConfigNode {
    const names = this.#trail.slice(start).map((step) => step.name);
    if (!this.#failed.has(node))
      this.#report(node, `These references form a loop: ${[names.at(-1), ...names].join(' → ')}.`);
    this.#failed.add(node);
    return node;
  }

  #report(at: ConfigNode, message: string, severity?: Severity): void {
    this.problems.push(configProblem(at, message, severity));
  }
}

function kindOf(node: Node): string {
  if (node.kind !== 'scalar') return node.kind === 'array' ? 'an array' : 'an object';
  return { string: 'a string', int: 'an integer', float: 'a float', bool: 'a boolean', null: 'null' }[node.type];
}
