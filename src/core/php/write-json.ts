import { isList, type Node } from '../tree/node.ts';
import { toJson } from '../tree/to-json.ts';
import { exportFloat } from './numbers.ts';

/** Marks a node inside the plain data given to `writeJson`. */
export class NodeJson {
  readonly node: Node;

  constructor(node: Node) {
    this.node = node;
  }
}

/**
 * Indented JSON. A `NodeJson` is written as PHP would write it, which `JSON.stringify` cannot do: integer keys keep
 * their order, floats their `.0`, and large integers every digit.
 */
export function writeJson(value: unknown, indent = ''): string {
  if (value instanceof NodeJson) return nodeToJson(value.node, indent);
  if (value === null || typeof value !== 'object') return JSON.stringify(value ?? null);
  const inner = `${indent}  `;
  if (Array.isArray(value)) {
    const items = value.map((item) => writeJson(item, inner));
    return enclose('[', items, ']', indent);
  }
  const members = Object.entries(value)
    .filter(([, item]) => item !== undefined)
    .map(([key, item]) => `${JSON.stringify(key)}: ${writeJson(item, inner)}`);
  return enclose('{', members, '}', indent);
}

/** One node, by the conventions of `toJson`. */
export function nodeToJson(node: Node, indent = ''): string {
  if (node.kind === 'array') {
    const list = isList(node);
    const items = node.entries.map(
      ({ key, value }) => (list ? '' : `${JSON.stringify(String(key))}: `) + nodeToJson(value, `${indent}  `),
    );
    return list ? enclose('[', items, ']', indent) : enclose('{', items, '}', indent);
  }
  if (node.kind === 'entity') {
    return writeJson({ $entity: new NodeJson(node.name), arguments: new NodeJson(node.arguments) }, indent);
  }
  if (node.kind === 'scalar' && node.type === 'int') return String(node.value);
  if (node.kind === 'scalar' && node.type === 'float' && Number.isFinite(node.value)) {
    return exportFloat(node.value).toLowerCase();
  }
  return writeJson(toJson(node), indent);
}

function enclose(open: string, items: string[], close: string, indent: string): string {
  if (items.length === 0) return open + close;
  return `${open}\n${indent}  ${items.join(`,\n${indent}  `)}\n${indent}${close}`;
}
