import { childAt, type EntityNode, entriesOf, type Node, stringOf } from '../../tree/node.ts';
import { anyOf, fieldOf, literal, MIXED, nullable, type Schema } from './schema.ts';

/** A declaration under `parametersSchema`, such as `listOf(string())`. What is not understood accepts anything. */
export function readSchema(node: Node | undefined): Schema {
  if (node?.kind === 'scalar') return literal(node.value);
  if (node?.kind !== 'entity') return MIXED;
  const name = stringOf(node.name) ?? 'mixed';
  const args = node.arguments.entries.map((entry) => entry.value);
  switch (name) {
    case 'schema':
      return readModified(args);
    case 'anyOf':
      return anyOf(...args.map(readSchema));
    case 'structure':
      return {
        kind: 'structure',
        fields: new Map(entriesOf(args[0]).map(({ key, value }) => fieldOf(key, readSchema(value)))),
      };
    case 'listOf':
      return { kind: 'type', name: 'list', items: readType(args[0]) };
    case 'arrayOf':
      return { kind: 'type', name: 'array', items: readType(args[0]), keys: args[1] && readType(args[1]) };
    case 'type':
      return readType(args[0]);
    default:
      return { kind: 'type', name };
  }
}

/** Where Nette takes a type, a string such as `'int|string'` names one. */
function readType(node: Node | undefined): Schema {
  const names = stringOf(node);
  if (names === undefined) return readSchema(node);
  return anyOf(...names.split('|').map((name): Schema => ({ kind: 'type', name })));
}

/** `schema(int(), min(0), nullable())`: the first call makes the schema and the others adjust it. */
function readModified([first, ...rest]: Node[]): Schema {
  const modifiers = rest.filter((node) => node.kind === 'entity');
  const schema = modifiers.reduce(applyModifier, readSchema(first));
  return modifiers.some((modifier) => stringOf(modifier.name) === 'nullable') ? nullable(schema) : schema;
}

function applyModifier(schema: Schema, modifier: EntityNode): Schema {
  const name = stringOf(modifier.name);
  const argument = childAt(modifier.arguments, 0);
  if (schema.kind === 'structure' && name === 'otherItems') return { ...schema, others: readType(argument) };
  if (schema.kind !== 'type') return schema;
  if (name === 'items') return { ...schema, items: readType(argument) };
  if (name === 'pattern') return { ...schema, pattern: stringOf(argument) };
  const isBound =
    (name === 'min' || name === 'max') && argument?.kind === 'scalar' && typeof argument.value === 'number';
  return isBound ? { ...schema, [name]: argument.value } : schema;
}
