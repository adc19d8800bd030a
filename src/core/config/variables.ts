import type { Span } from '../files/source.ts';
import type { Key } from '../tree/node.ts';

/** Environment variables by the place that sets them, in one environment. */
export interface VariableTable {
  /** Those that are read come first, in the order in which they are read. */
  sources: VariableSource[];
  /** In name order. */
  variables: Variable[];
}

export interface VariableSource {
  /** The file's path, `process`, or a compose file's path with the name of a service. */
  id: string;
  file: string | null;
  isRead: boolean;
  /** True for the template that should list every variable, such as `.env.example`. */
  isExample: boolean;
  /** Why it is not read. */
  note: string | null;
  /** The name by which a compose file's service is chosen. */
  service?: string;
}

export interface Variable {
  name: string;
  /** The text that the application gets, before any cast. Null if it is not set or cannot be told. */
  value: string | null;
  /** The last one of each source. */
  definitions: VariableDefinition[];
  uses: VariableUse[];
  /** Used, and set by no source that is read. Harmless if every use has a default. */
  isUndefined: boolean;
  /** Set, and asked for by no config file. Code outside the config may still read it. */
  isUnused: boolean;
  /** Set in a file, but absent from the example file. False if there is no such file. */
  isMissingFromExample: boolean;
}

export interface VariableDefinition {
  /** The id of a `VariableSource`. */
  source: string;
  /** The value as written; null for the process. */
  span: Span | null;
  value: string | null;
  wins: boolean;
  /** True if it belongs to a service that is not chosen, in which the variable would have another value. */
  wouldChange?: boolean;
}

/** The definition that is written at `span`, or else one in the same file. */
export function definitionAt(variable: Variable | undefined, span: Span | null): VariableDefinition | undefined {
  const inFile = variable?.definitions.filter((each) => each.span?.source.path === span?.source.path) ?? [];
  const there = inFile.filter((each) => each.span?.start === span?.start);
  return there.find(({ wins }) => wins) ?? there[0] ?? inFile[0];
}

export interface VariableUse {
  /** The key that it reaches; null where it reaches none, as in an overridden value or in another variable. */
  path: Key[] | null;
  span: Span;
  hasDefault: boolean;
}
