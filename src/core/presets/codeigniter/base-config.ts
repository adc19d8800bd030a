/** What the constructor of CodeIgniter's `BaseConfig` does to an object: first registrars, then variables. */
import { BuiltInSource } from '../../config/nodes.ts';
import { spreadInto } from '../../php/arrays.ts';
import { cast } from '../../php/casts.ts';
import { conform } from '../../php/declared-types.ts';
import type { Invocation } from '../../php/evaluator/call.ts';
import { findMethod } from '../../php/evaluator/class-members.ts';
import type { Instance, Property } from '../../php/evaluator/objects.ts';
import { Thrown } from '../../php/faults.ts';
import { shortName } from '../../php/names.ts';
import { Table } from '../../php/table.ts';
import { nodeAt, unknownAt } from '../../php/values.ts';
import { type Node, stringOf } from '../../tree/node.ts';
import { PROCESS, type Program } from '../program/program.ts';

/** Each registrar's method of the class's name gives properties. Arrays are joined by `array_merge()`. */
export async function applyRegistrar(call: Invocation, registrar: string, className: string, instance: Instance) {
  const method = await findMethod(call.frame.run, registrar, shortName(className));
  const given = await method?.([], call.span);
  if (given?.kind === 'unknown') for (const property of instance.values()) property.value = given;
  for (const { key, value } of given?.kind === 'array' ? given.entries : []) {
    const property: Property = instance.get(String(key)) ?? { value, name: value, types: ['mixed'], isPublic: true };
    const old = instance.has(String(key)) ? property.value : undefined;
    instance.set(String(key), {
      ...property,
      value: old?.kind === 'array' && value.kind === 'array' ? joined(old, value) : value,
    });
  }
}

function joined(lower: Node, upper: Node): Node {
  const table = new Table();
  for (const array of [lower, upper]) spreadInto(table, array);
  return table.toNode(lower);
}

/** Overrides each value that a variable names, and adds the names that were used to `used`. */
export function applyVariables(program: Program, className: string, instance: Instance, used: Set<string>): void {
  const { environment } = program.loader;
  const prefixes = [shortName(className).toLowerCase(), className];

  function overridden(old: Node, path: string): Node {
    if (old.kind === 'array') {
      const entries = old.entries.map((entry) => ({
        ...entry,
        value: overridden(entry.value, `${path}.${entry.key}`),
      }));
      return { ...old, entries };
    }
    const names = prefixes.flatMap((prefix) => [`${prefix}.${path}`, `${prefix}_${path.replaceAll('.', '_')}`]);
    const name = names.find((each) => environment.peek(each).text !== undefined);
    if (name === undefined) return old;
    used.add(name);
    const span = environment.winner(name)?.value ?? { source: PROCESS, start: 0, end: 0 };
    const { text = '', via } = environment.peek(name);
    if (text === 'true' || text === 'false') return nodeAt(span, text === 'true', via);
    const value = nodeAt(span, text.replace(/^['"]+|['"]+$/g, ''), via);
    const isNumber = old.kind === 'scalar' && (old.type === 'int' || old.type === 'float');
    return isNumber ? cast(span, old.type, value) : value;
  }

  for (const [name, property] of instance) {
    if (property.value) property.value = typed(program, overridden(property.value, name), property, name);
  }
  if (className === 'Config\\Encryption') decodeKeys(instance);
}

/** A typed property converts what it is given, or stops PHP. */
function typed({ loader }: Program, value: Node, property: Property, name: string): Node {
  if (value.source === property.value?.source) return value;
  try {
    return conform(value, property.types, 'coercive', `The property $${name}`);
  } catch (error) {
    if (!(error instanceof Thrown)) throw error;
    loader.report(value.source instanceof BuiltInSource ? null : value, error.message);
    return unknownAt(value, error.message, value.via);
  }
}

/** `Encryption` decodes its keys to bytes, which are no text. */
function decodeKeys(instance: Instance): void {
  const key = instance.get('key');
  if (key?.value) key.value = decodeKey(key.value);
  const previous = instance.get('previousKeys');
  const written = previous?.value;
  if (!previous || !written || written.kind === 'unknown') return;
  const parts = stringOf(written)
    ?.split(',')
    .map((part) => nodeAt(written, part.trim(), written.via));
  const keys = parts ?? (written.kind === 'array' ? written.entries.map(({ value }) => value) : []);
  previous.value = nodeAt(written, keys.map(decodeKey));
}

function decodeKey(key: Node): Node {
  const [, encoding, encoded = ''] = /^(hex2bin|base64):(.*)$/s.exec(stringOf(key) ?? '') ?? [];
  if (!encoding) return key;
  try {
    const escaped =
      encoding === 'hex2bin'
        ? encoded.replace(/../g, '%$&')
        : Array.from(atob(encoded), (char) => `%${char.charCodeAt(0).toString(16).padStart(2, '0')}`).join('');
    return nodeAt(key, decodeURIComponent(escaped), key.via);
  } catch {
    return unknownAt(key, `This key is decoded from ${encoding}: to bytes that are no text.`, key.via);
  }
}
