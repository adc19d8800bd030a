import { textOf } from '../files/source.ts';
import { isList, type Node } from './node.ts';

export type Json = null | boolean | number | string | Json[] | { [key: string]: Json };

/** A node as plain data. What JSON cannot hold becomes `{$php}`, `{$date}`, `{$entity}` or `{$unknown}`. */
export function toJson(node: Node): Json {
  switch (node.kind) {
    case 'scalar':
      if (typeof node.value === 'bigint') return Number(node.value);
      if (node.type !== 'float' || Number.isFinite(node.value)) return node.value;
      return { $php: Number.isNaN(node.value) ? 'NAN' : node.value > 0 ? 'INF' : '-INF' };
    case 'array':
      if (isList(node)) return node.entries.map((entry) => toJson(entry.value));
      // fromEntries defines `__proto__` as an ordinary key, where assignment would not.
      return Object.fromEntries(node.entries.map((entry) => [entry.key, toJson(entry.value)]));
    case 'entity':
      return { $entity: toJson(node.name), arguments: toJson(node.arguments) };
    case 'opaque':
      return node.date === undefined ? { $php: node.className } : { $date: node.date };
    case 'unknown':
      return { $unknown: textOf(node) };
  }
}
