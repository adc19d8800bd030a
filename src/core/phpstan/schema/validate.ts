import type { ConfigNode } from '../../config/model.ts';
import { childrenOf } from '../../config/nodes.ts';
import { compilePattern } from '../../php/pcre/compile.ts';
import type { Key } from '../../tree/node.ts';
import { REPLACE_MARKER } from '../rules.ts';
import type { Schema, Structure, TypeSchema } from './schema.ts';

export type Fault = { path: Key[]; node: ConfigNode } & (
  | { kind: 'type'; expected: Schema }
  | { kind: 'bounds'; expected: TypeSchema }
  | { kind: 'unknown-key'; declared: Key[] }
  /** `node` is the nearest parent that is there. */
  | { kind: 'missing-key' }
);

/** The entries of an unchanged baseline are the same nodes in every resolution, and are checked once. */
const fittedSchemas = new WeakMap<ConfigNode, Schema>();

/** Every way in which `node` breaks `schema`. Nothing is coerced, and an unknown value breaks nothing. */
export function validate(node: ConfigNode, schema: Schema, path: Key[] = [], faults: Fault[] = []): Fault[] {
  if (node.kind === 'unknown' || (node.kind === 'array' && fittedSchemas.get(node) === schema)) return faults;
  const before = faults.length;
  if (!hasOuterType(node, schema)) faults.push({ kind: 'type', path: [...path], node, expected: schema });
  else if (schema.kind === 'structure') validateStructure(node, schema, path, faults);
  else if (schema.kind === 'type') validateType(node, schema, path, faults);
  else if (schema.kind === 'anyOf') validateOptions(node, schema.options, path, faults);
  if (node.kind === 'array' && faults.length === before) fittedSchemas.set(node, schema);
  return faults;
}

/** If no option fits, the one that came closest says best what is wrong. */
function validateOptions(node: ConfigNode, options: Schema[], path: Key[], faults: Fault[]): void {
  let fewest: Fault[] | undefined;
  for (const option of options) {
    if (!hasOuterType(node, option)) continue;
    const found = validate(node, option, path);
    if (found.length === 0) return;
    if (!fewest || found.length < fewest.length) fewest = found;
  }
  for (const fault of fewest ?? []) faults.push(fault);
}

function validateStructure(node: ConfigNode, schema: Structure, path: Key[], faults: Fault[]): void {
  const entries = childrenOf(node);
  for (const { key, value } of entries) {
    const inner = schema.fields.get(key)?.schema ?? schema.others;
    path.push(key);
    if (inner) validate(value, inner, path, faults);
    else if (value.kind !== 'unknown')
      faults.push({ kind: 'unknown-key', path: [...path], node: value, declared: [...schema.fields.keys()] });
    path.pop();
  }
  for (const [key, field] of schema.fields) {
    if (!field.isOptional && !entries.some((entry) => entry.key === key))
      reportMissing(node, field.schema, [...path, key], faults);
  }
}

/** A structure that is left out counts as empty, so it is its own keys that are missed. */
function reportMissing(parent: ConfigNode, schema: Schema, path: Key[], faults: Fault[]): void {
  if (schema.kind !== 'structure') faults.push({ kind: 'missing-key', path, node: parent });
  else
    for (const [key, field] of schema.fields)
      if (!field.isOptional) reportMissing(parent, field.schema, [...path, key], faults);
}

function validateType(node: ConfigNode, schema: TypeSchema, path: Key[], faults: Fault[]): void {
  if (!isWithinBounds(node, schema)) faults.push({ kind: 'bounds', path: [...path], node, expected: schema });
  if (!schema.items) return;
  for (const { key, value } of childrenOf(node)) {
    if (key === REPLACE_MARKER) continue;
    path.push(key);
    if (schema.keys && !acceptsKey(key, schema.keys))
      faults.push({ kind: 'type', path: path.slice(0, -1), node, expected: schema });
    validate(value, schema.items, path, faults);
    path.pop();
  }
}

function acceptsKey(key: Key, schema: Schema): boolean {
  if (schema.kind === 'anyOf') return schema.options.some((option) => acceptsKey(key, option));
  if (schema.kind === 'literal') return schema.value === key;
  return schema.kind === 'type' && schema.name !== (typeof key === 'number' ? 'string' : 'int');
}

function isWithinBounds(node: ConfigNode, { min, max, pattern }: TypeSchema): boolean {
  if (min === undefined && max === undefined && pattern === undefined) return true;
  const value = node.kind === 'scalar' ? node.value : childrenOf(node).length;
  const size = typeof value === 'string' ? new TextEncoder().encode(value).length : Number(value);
  if (size < (min ?? -Infinity) || size > (max ?? Infinity)) return false;
  if (pattern === undefined || typeof value !== 'string') return true;
  const compiled = compilePattern(`\x01^(?:${pattern})$\x01Du`);
  return compiled.status !== 'ok' || compiled.matcher.test(value) !== false;
}

const SCALAR_TYPES = new Map([
  ['bool', ['bool']],
  ['boolean', ['bool']],
  ['int', ['int']],
  ['integer', ['int']],
  ['float', ['float']],
  ['number', ['int', 'float']],
  ['string', ['string']],
  ['unicode', ['string']],
  ['null', ['null']],
  ['scalar', ['bool', 'int', 'float', 'string']],
]);

/** NEON cannot tell an empty array from null, so Nette takes null wherever it takes an array. */
function hasOuterType(node: ConfigNode, schema: Schema): boolean {
  if (schema.kind === 'anyOf') return schema.options.some((option) => hasOuterType(node, option));
  if (schema.kind === 'literal') return node.kind === 'scalar' && node.value === schema.value;
  if (schema.kind === 'structure' || schema.name === 'array' || schema.name === 'list') {
    if (node.kind !== 'array') return node.kind === 'scalar' && node.value === null;
    return (
      schema.kind === 'structure' ||
      schema.name === 'array' ||
      node.entries.every(({ key }, index) => key === index || key === REPLACE_MARKER)
    );
  }
  const types = SCALAR_TYPES.get(schema.name);
  return types === undefined || (node.kind === 'scalar' && types.includes(node.type));
}
