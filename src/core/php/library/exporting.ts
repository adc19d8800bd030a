import type { Node } from '../../tree/node.ts';
import { toBytes } from '../bytes.ts';
import type { Invocation, Library } from '../evaluator/call.ts';
import { exportFloat, INT_MIN } from '../numbers.ts';
import { phpString } from '../quoting.ts';
import { certainTable, checkStringSize, nodeAt, toText } from '../values.ts';
import { rawUrlEncode, urlEncode } from './encodings.ts';

const RFC_3986 = 2;

/** Reads plain data, and keeps count of how much text there is in it. */
function reader(call: Invocation) {
  let length = 0;
  return (node: Node) => {
    const value = call.use(node);
    if (value.kind === 'array') certainTable(value);
    else if (value.kind === 'scalar') checkStringSize((length += toText(value).length));
    else return call.unknown('The properties of objects are not known.');
    return value;
  };
}

function varExport(call: Invocation): string {
  const read = reader(call);
  const write = (node: Node, indent: string): string => {
    const value = read(node);
    if (value.kind === 'array') {
      const inner = `${indent}  `;
      const lines = value.entries.map(({ key, value: item }) => {
        const gap = item.kind === 'array' ? `\n${inner}` : '';
        return `${inner}${write(nodeAt(call.span, key), '')} => ${gap}${write(item, inner)},\n`;
      });
      return `array (\n${lines.join('')}${indent})`;
    }
    if (value.type === 'string') return phpString(value.value);
    if (value.type === 'float') return exportFloat(value.value);
    if (value.value === INT_MIN) return `${INT_MIN + 1n}-1`;
    return value.type === 'null' ? 'NULL' : String(value.value);
  };
  return write(call.known(0), '');
}

function serialize(call: Invocation): string {
  const read = reader(call);
  const write = (node: Node): string => {
    const value = read(node);
    if (value.kind === 'array') {
      const items = value.entries.map(({ key, value: item }) => write(nodeAt(call.span, key)) + write(item));
      return `a:${items.length}:{${items.join('')}}`;
    }
    if (value.type === 'string') return `s:${toBytes(value.value).length}:"${value.value}";`;
    if (value.type === 'float') return `d:${exportFloat(value.value).replace(/\.0$/, '')};`;
    if (value.type === 'bool') return `b:${Number(value.value)};`;
    return value.type === 'int' ? `i:${value.value};` : 'N;';
  };
  return write(call.known(0));
}

function buildQuery(call: Invocation): string {
  const read = reader(call);
  const encode = call.int(3, 1) === RFC_3986 ? rawUrlEncode : urlEncode;
  const pairs = (node: Node, name?: string): string[] => {
    const value = read(node);
    if (value.kind === 'scalar')
      return value.type === 'null' ? [] : [`${name}=${value.value === false ? '0' : encode(toText(value))}`];
    return value.entries.flatMap(({ key, value: item }) => {
      const prefix = typeof key === 'number' ? call.string(1, '') : '';
      const inner = name === undefined ? prefix + encode(String(key)) : `${name}%5B${encode(String(key))}%5D`;
      call.frame.run.spend(inner.length >> 5);
      return pairs(item, inner);
    });
  };
  return pairs(call.array(0)).join(call.lacks(2) ? '&' : call.string(2));
}

/** The functions that write out nested data, JSON apart. */
export const EXPORTING: Library = {
  var_export: (call) => (call.bool(1, false) ? varExport(call) : null),
  serialize,
  http_build_query: buildQuery,
};
