import { LIMITS } from '../base/limits.ts';
import { type Problem, ProblemError } from '../base/problem.ts';
import type { Span } from '../files/source.ts';
import { EntryList } from './entry-list.ts';
import { type ArrayNode, type Decoded, type Key, type Node, type Scalar, toKey, type Via } from './node.ts';

export const TOO_DEEP = `Values are nested more than ${LIMITS.nesting} deep, which is the limit.`;

export function scalarNode({ source, start, end }: Span, { type, value }: Scalar, via?: Via[]): Node {
  const node = { kind: 'scalar', type, value, source, start, end } as Node;
  if (via?.length) node.via = via;
  return node;
}

export function stringNode(span: Span, value: string, via?: Via[]): Node {
  return scalarNode(span, { type: 'string', value }, via);
}

export const NULL: Scalar = { type: 'null', value: null };

export function bool(value: boolean): Scalar {
  return { type: 'bool', value };
}

export function float(value: number): Scalar {
  return { type: 'float', value };
}

/** Fills an array from the keys as they are written. */
export class ArrayBuilder {
  readonly #list = new EntryList();

  get(key: Key): Node | undefined {
    return this.#list.get(typeof key === 'string' ? toKey(key) : key)?.value;
  }

  set(written: Key, value: Node, start = value.start, keyEnd = start): this {
    this.#list.set({ key: typeof written === 'string' ? toKey(written) : written, start, keyEnd, value });
    return this;
  }

  push(value: Node, start = value.start): this {
    return this.set(Math.max(this.#list.nextIndex, 0), value, start);
  }

  build(span: Span): ArrayNode {
    return { ...this.#list.toNode(span), entries: [...this.#list.entries] };
  }
}

export function listNode(span: Span, items: readonly Node[]): ArrayNode {
  return items.reduce((list, item) => list.push(item), new ArrayBuilder()).build(span);
}

/** Runs a reader that gives up by throwing a `ProblemError`. */
export function decodeWith(read: (warnings: Problem[]) => Node): Decoded {
  const problems: Problem[] = [];
  try {
    return { root: read(problems), problems };
  } catch (error) {
    if (!(error instanceof ProblemError)) throw error;
    return { root: null, problems: [...problems, error.problem] };
  }
}
