import { textOf } from '../files/source.ts';
import { exportFloat } from '../php/numbers.ts';
import { isList, type Node } from '../tree/node.ts';
import type { Provenance } from './model.ts';

export const VALUE_TYPES = ['string', 'int', 'float', 'bool', 'null', 'array', 'object', 'entity', 'unknown'] as const;

/** A value as plain data. Numbers are text, so that `1.0` stays a float and a 64-bit integer keeps its digits. */
export interface Value {
  type: (typeof VALUE_TYPES)[number];
  /** A string's own characters, a literal such as `1.0` or `[1, 2]`, an object's class, or the source of the unknown. */
  text: string;
  masked?: true;
}

const LONGEST_ARRAY_TEXT = 2000;

/** Long arrays are cut short. */
export function valueOf(node: Node & Partial<Provenance>): Value {
  const text = node.kind === 'array' ? literalOf(node, LONGEST_ARRAY_TEXT) : plainText(node);
  if (node.maskedType) return { type: node.maskedType, text, masked: true };
  return { type: node.kind === 'scalar' ? node.type : node.kind === 'opaque' ? 'object' : node.kind, text };
}

/** A value with no quotes around it. */
export function plainText(node: Node): string {
  switch (node.kind) {
    case 'scalar':
      return node.type === 'float' ? exportFloat(node.value) : String(node.value);
    case 'opaque':
      return node.date ?? node.className;
    case 'unknown':
      return textOf(node);
    case 'entity':
      return `${plainText(node.name)}(${literalOf(node.arguments, Infinity).slice(1, -1)})`;
    case 'array':
      return literalOf(node, Infinity);
  }
}

export function literalOf(node: Node, room: number): string {
  if (node.kind !== 'array')
    return node.kind === 'scalar' && node.type === 'string' ? `'${node.value}'` : plainText(node);
  const list = isList(node);
  const items: string[] = [];
  for (const { key, value } of node.entries) {
    if (room <= 0) {
      items.push(`… ${node.entries.length - items.length} more`);
      break;
    }
    items.push((list ? '' : `${key}: `) + literalOf(value, room));
    room -= items.at(-1)!.length + 2;
  }
  return list ? `[${items.join(', ')}]` : `{${items.join(', ')}}`;
}
