import type { Span } from '../files/source.ts';
import { childAt, entriesOf, type Key } from '../tree/node.ts';
import type { Context } from './context.ts';
import type { ConfigFile } from './load/config-file.ts';
import { readSchema } from './schema/read.ts';
import { fieldOf, MIXED, type Structure } from './schema/schema.ts';
import { schemaOf } from './table/table.ts';

/** Parameters that PHPStan has for its own use and does not print. */
export const INTERNAL_PARAMETERS = [
  '__validate',
  'additionalConfigFiles',
  'allConfigFiles',
  'analysedPaths',
  'cliArgumentsVariablesRegistered',
  'composerAutoloaderProjectPaths',
  'debugMode',
  'productionMode',
  'singleReflectionFile',
  'singleReflectionInsteadOfFile',
  'tempDir',
];

export interface DeclaredSchema {
  schema: Structure;
  /** The top-level keys whose types come from our table of an extension, not from the extension. */
  guessedKeys: Set<Key>;
  /** Where a file declares each top-level key. */
  declarations: Map<Key, Span>;
}

/** The built-in schema with every `parametersSchema` laid over it. Here an included file beats its includer. */
export function declaredSchema(trees: readonly ConfigFile[], { table, findings }: Context): DeclaredSchema {
  const guessedKeys = new Set<Key>();
  const declarations = new Map<Key, Span>();
  const schema = schemaOf(table.rows);
  for (const name of INTERNAL_PARAMETERS) schema.fields.set(name, { schema: MIXED, isOptional: true });
  for (const { content, standIn } of trees.flatMap(includersFirst)) {
    for (const [name, field] of standIn ? schemaOf(standIn.rows).fields : []) {
      schema.fields.set(name, field);
      guessedKeys.add(name);
    }
    for (const { key, start, keyEnd, value } of entriesOf(childAt(content, 'parametersSchema'))) {
      if (value.kind !== 'entity' && value.kind !== 'unknown') {
        findings.report(
          value,
          `The type of ${key} must be written as a call, such as string() or structure([…]).`,
          value.source.path.endsWith('.php') ? 'warning' : 'error',
        );
      }
      declarations.set(key, { source: value.source, start, end: keyEnd });
      schema.fields.set(...fieldOf(key, value.kind === 'entity' ? readSchema(value) : MIXED));
    }
  }
  return { schema, guessedKeys, declarations };
}

function includersFirst(file: ConfigFile): ConfigFile[] {
  return [file, ...file.includes.flatMap(includersFirst)];
}
