import type { Key, Scalar } from '../../tree/node.ts';

/** The part of nette/schema that `parametersSchema` uses. */
export type Schema =
  | TypeSchema
  | Structure
  | { kind: 'anyOf'; options: Schema[] }
  | { kind: 'literal'; value: Scalar['value'] };

export interface TypeSchema {
  kind: 'type';
  /** One of Nette's validators: `bool`, `list`, `mixed`… */
  name: string;
  items?: Schema;
  keys?: Schema;
  /** Bounds of a number, of a string's length or of an array's size. */
  min?: number;
  max?: number;
  pattern?: string;
}

export interface Structure {
  kind: 'structure';
  fields: Map<Key, Field>;
  others?: Schema;
}

export interface Field {
  schema: Schema;
  isOptional: boolean;
}

export const BOOL: TypeSchema = { kind: 'type', name: 'bool' };
export const INT: TypeSchema = { kind: 'type', name: 'int' };
export const FLOAT: TypeSchema = { kind: 'type', name: 'float' };
export const STRING: TypeSchema = { kind: 'type', name: 'string' };
export const MIXED: TypeSchema = { kind: 'type', name: 'mixed' };
export const STRINGS = listOf(STRING);

export function listOf(items: Schema): TypeSchema {
  return { kind: 'type', name: 'list', items };
}

export function arrayOf(items: Schema): TypeSchema {
  return { kind: 'type', name: 'array', items };
}

export function anyOf(...options: Schema[]): Schema {
  return { kind: 'anyOf', options: options.flatMap((option) => (option.kind === 'anyOf' ? option.options : [option])) };
}

export function literal(value: Scalar['value']): Schema {
  return { kind: 'literal', value };
}

export function nullable(schema: Schema): Schema {
  return anyOf(schema, literal(null));
}

/** A name that starts with `?` is optional. */
export function structure(fields: Record<string, Schema>): Structure {
  return { kind: 'structure', fields: new Map(Object.entries(fields).map(([name, schema]) => fieldOf(name, schema))) };
}

export function fieldOf(name: Key, schema: Schema): [Key, Field] {
  const isOptional = String(name).startsWith('?');
  return [isOptional ? String(name).slice(1) : name, { schema, isOptional }];
}

export function optionsOf(schema: Schema): Schema[] {
  return schema.kind === 'anyOf' ? schema.options : [schema];
}

/** The keys that a value of this schema may have. */
export function fieldsOf(schema: Schema | undefined): Map<Key, Field> {
  return new Map(
    (schema ? optionsOf(schema) : []).flatMap((option) => (option.kind === 'structure' ? [...option.fields] : [])),
  );
}

export function schemaAt(schema: Schema | undefined, path: readonly Key[]): Schema | undefined {
  let current = schema;
  for (const key of path) {
    const items = current && optionsOf(current).find((option) => option.kind === 'type' && option.items !== undefined);
    current = fieldsOf(current).get(key)?.schema ?? (items?.kind === 'type' ? items.items : undefined);
  }
  return current;
}

const MAX_SHOWN_FIELDS = 4;

/** In PHPDoc's notation, such as `list<string>` or `int<0, 100>|null`. */
export function formatSchema(schema: Schema): string {
  switch (schema.kind) {
    case 'literal':
      return typeof schema.value === 'string' ? `'${schema.value}'` : String(schema.value);
    case 'anyOf':
      return [...new Set(schema.options.map(formatSchema))].join('|');
    case 'structure': {
      const names = Array.from(schema.fields, ([name, field]) => `${name}${field.isOptional ? '?' : ''}`);
      return `array{${[...names.slice(0, MAX_SHOWN_FIELDS), ...(names.length > MAX_SHOWN_FIELDS ? ['…'] : [])].join(', ')}}`;
    }
    case 'type': {
      const { name, items, keys, min, max } = schema;
      if (items) return `${name}<${keys ? `${formatSchema(keys)}, ` : ''}${formatSchema(items)}>`;
      return name === 'int' && (min ?? max) !== undefined ? `int<${min ?? 'min'}, ${max ?? 'max'}>` : name;
    }
  }
}
