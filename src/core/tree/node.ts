import type { Problem } from '../base/problem.ts';
import type { Span } from '../files/source.ts';

/** Every format is read into this tree, which holds what PHP would hold and where each part was written. */
export type Node = ScalarNode | ArrayNode | EntityNode | OpaqueNode | UnknownNode;

/** A further place that a value came through on its way to where it stands. */
export interface Via {
  kind: 'reference' | 'variable' | 'literal';
  /** The key or environment variable as written, such as `database.host` or `DB_HOST`. */
  name: string;
  /** Null where it is written in no file: a process variable, a built-in value, or a variable that is not set. */
  span: Span | null;
  /** For a reference, the key that it leads to in the resolved tree. */
  path?: Key[];
}

interface Located extends Span {
  /** Nearest first. */
  via?: Via[];
}

/** An integer is a bigint only beyond the safe range of a number. */
export type Scalar =
  | { type: 'string'; value: string }
  | { type: 'int'; value: number | bigint }
  | { type: 'float'; value: number }
  | { type: 'bool'; value: boolean }
  | { type: 'null'; value: null };

export type ScalarNode = Located & { kind: 'scalar' } & Scalar;

/** As in PHP, a key that spells an integer is that integer. */
export type Key = string | number;

/** `start` is that of the key, or of the dash or value where no key is written. */
export interface Entry {
  key: Key;
  start: number;
  /** Equal to `start` where no key is written. */
  keyEnd: number;
  value: Node;
  /** From PHP that is partly unknown: the entry may be absent, or it stands for any number of unknown entries. */
  doubt?: 'presence' | 'keys';
}

/** A PHP array: one ordered type for lists and maps, with distinct keys. */
export interface ArrayNode extends Located {
  kind: 'array';
  entries: Entry[];
}

/** NEON's `Name(arguments)`. */
export interface EntityNode extends Located {
  kind: 'entity';
  name: Node;
  arguments: ArrayNode;
}

/** A value that is known but is no plain data: a closure, an object, a date. */
export interface OpaqueNode extends Located {
  kind: 'opaque';
  className: string;
  /** ISO 8601, for a date. */
  date?: string;
}

/** A value that cannot be known without running PHP. Its range is its source. */
export interface UnknownNode extends Located {
  kind: 'unknown';
  reason: string;
}

/** What a reader gives. `root` is null only beside a problem that is an error. */
export interface Decoded {
  root: Node | null;
  problems: Problem[];
}

/** The key that PHP makes of a string. */
export function toKey(text: string): Key {
  const first = text.charCodeAt(0);
  if (first > 57 || !/^(?:0|-?[1-9]\d*)$/.test(text)) return text;
  return Number.isSafeInteger(Number(text)) ? Number(text) : text;
}

export function isList(node: ArrayNode): boolean {
  return node.entries.every((entry, index) => entry.key === index);
}

export function entriesOf(node: Node | null | undefined): Entry[] {
  return node?.kind === 'array' ? node.entries : [];
}

export function childAt(node: Node | null | undefined, ...path: Key[]): Node | undefined {
  let current = node ?? undefined;
  for (const key of path) current = entriesOf(current).find((entry) => entry.key === key)?.value;
  return current;
}

export function stringOf(node: Node | null | undefined): string | undefined {
  return node?.kind === 'scalar' && node.type === 'string' ? node.value : undefined;
}
