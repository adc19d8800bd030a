import type { Span } from '../files/source.ts';
import { LIMITS } from '../limits.ts';
import { type Problem, ProblemError } from '../problem.ts';
import { type ArrayNode, type Decoded, type Entry, type Key, type Node, type Scalar, toKey, type Via } from './node.ts';

export const TOO_DEEP = `Values are nested more than ${LIMITS.nesting} deep, which is the limit.`;

export function scalarNode({ source, start, end }: Span, { type, value }: Scalar, via?: Via[]): Node {
  return { source, start, end, kind: 'scalar', ...({ type, value } as Scalar), ...(via?.length && { via }) };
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

/** Fills an array as PHP does: a key that is set again keeps its position. */
export class ArrayBuilder {
  readonly #entries = new Map<Key, Entry>();
  #nextIndex = 0;

  get(key: Key): Node | undefined {
    return this.#entries.get(typeof key === 'string' ? toKey(key) : key)?.value;
  }

  set(written: Key, value: Node, start = value.start, keyEnd = start): this {
    const key = typeof written === 'string' ? toKey(written) : written;
    this.#entries.set(key, { key, start, keyEnd, value });
    if (typeof key === 'number' && key >= this.#nextIndex) this.#nextIndex = key + 1;
    return this;
  }

  push(value: Node, start = value.start): this {
    return this.set(this.#nextIndex, value, start);
  }

  build({ source, start, end }: Span): ArrayNode {
    return { source, start, end, kind: 'array', entries: [...this.#entries.values()] };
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
