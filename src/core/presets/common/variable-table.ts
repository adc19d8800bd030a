import type { ConfigNode } from '../../config/model.ts';
import type {
  Variable,
  VariableDefinition,
  VariableSource,
  VariableTable,
  VariableUse,
} from '../../config/variables.ts';
import type { Span } from '../../files/source.ts';
import type { Environment } from '../../php/environment.ts';
import { type Key, stringOf } from '../../tree/node.ts';
import { type EnvFile, isExampleFile } from './env-files.ts';

const PROCESS: VariableSource = { id: 'process', file: null, isRead: true, isExample: false, note: null };

/** `readElsewhere` matches the names that the framework or its tools read without any config file. */
export function buildVariableTable(
  environment: Environment,
  files: readonly EnvFile[],
  root: ConfigNode,
  readElsewhere?: RegExp,
): VariableTable {
  const sources = files.map((file): VariableSource => ({
    id: idOf(file),
    file: file.source.path,
    isRead: file.unreadBecause === null,
    isExample: isExampleFile(file.source.path),
    note: file.unreadBecause,
    ...(file.service && { service: file.service.name }),
  }));
  const ofProcess = new Set([PROCESS.id, ...files.filter(({ isOfProcess }) => isOfProcess).map(idOf)]);
  const definitions = collectDefinitions(environment, files);
  const uses = collectUses(environment, root);
  const documented = documentedNames(files);
  const variables = [...new Set([...definitions.keys(), ...uses.keys()])].toSorted().map((name): Variable => {
    const { text, unknown } = environment.peek(name);
    const defined = definitions.get(name) ?? [];
    return {
      name,
      value: text ?? null,
      definitions: defined,
      uses: uses.get(name) ?? [],
      isUndefined: uses.has(name) && text === undefined && unknown === undefined,
      isUnused: !uses.has(name) && !readElsewhere?.test(name),
      isMissingFromExample:
        documented !== null && !documented.has(name) && defined.some(({ source }) => !ofProcess.has(source)),
    };
  });
  const [read, unread] = [true, false].map((isRead) => sources.filter((source) => source.isRead === isRead));
  return { sources: [...read!, PROCESS, ...unread!], variables };
}

function idOf({ source: { path }, service }: EnvFile): string {
  if (!service) return path;
  return service.name.includes(':') ? service.name : `${path}:${service.name}`;
}

function addTo<T>(groups: Map<string, T[]>, name: string, item: T): void {
  if (!groups.has(name)) groups.set(name, []);
  groups.get(name)!.push(item);
}

function collectDefinitions(environment: Environment, files: readonly EnvFile[]): Map<string, VariableDefinition[]> {
  const definitions = new Map<string, VariableDefinition[]>();
  for (const file of files) {
    const { assignments, service, unreadBecause } = file;
    for (const [name, assignment] of new Map(assignments.map((each) => [each.name, each]))) {
      const { value } = assignment;
      const wins = environment.winner(name) === assignment;
      const text = stringOf(value);
      const couldWin = service !== undefined && unreadBecause !== null && !service.cannotSet.has(name);
      const wouldChange = couldWin && text !== environment.peek(name).text;
      const definition = { source: idOf(file), span: spanOf(value), value: text ?? null, wins };
      addTo(definitions, name, wouldChange ? { ...definition, wouldChange } : definition);
    }
  }
  for (const [name, value] of environment.process) {
    if (environment.isWrittenForProcess(name)) continue;
    addTo(definitions, name, { source: PROCESS.id, span: null, value, wins: !environment.winner(name) });
  }
  return definitions;
}

function collectUses(environment: Environment, root: ConfigNode): Map<string, VariableUse[]> {
  const requests = new Map<string, VariableUse[]>();
  // By file too, so that a value is not compared with the requests of every other file.
  const requestsInFile = new Map<string, VariableUse[]>();
  const lackDefault = new Set<string>();
  for (const { name, span, hasDefault } of environment.requests) {
    const request = { path: null, span, hasDefault };
    addTo(requests, name, request);
    addTo(requestsInFile, `${name} ${span.source.path}`, request);
    if (!hasDefault) lackDefault.add(name);
  }
  const uses = new Map<string, VariableUse[]>();
  const reached = new Set<VariableUse>();
  const visit = (node: ConfigNode, path: Key[], above: ReadonlySet<string>): void => {
    const names = node.via?.filter(({ kind, name }) => kind === 'variable' && !above.has(name)).map(({ name }) => name);
    for (const name of new Set(names)) {
      const here = requestsInFile.get(`${name} ${node.source.path}`)?.filter(({ span }) => overlap(span, node)) ?? [];
      for (const request of here) reached.add(request);
      const hasDefault =
        here.length > 0 ? here.every((request) => request.hasDefault) : requests.has(name) && !lackDefault.has(name);
      addTo(uses, name, { path, span: spanOf(node), hasDefault });
    }
    if (node.kind !== 'array') return;
    const inherited = names?.length ? new Set([...above, ...names]) : above;
    for (const { key, value } of node.entries) visit(value, [...path, key], inherited);
  };
  visit(root, [], new Set());
  for (const [name, asked] of requests) {
    const places = new Map(asked.map((request) => [`${request.span.start} ${request.span.source.path}`, request]));
    for (const request of places.values()) if (!reached.has(request)) addTo(uses, name, request);
  }
  return uses;
}

/** A line that is commented out in the example file still documents its variable. */
function documentedNames(files: readonly EnvFile[]): Set<string> | null {
  const examples = files.filter(({ source }) => isExampleFile(source.path));
  if (examples.length === 0) return null;
  return new Set(
    examples.flatMap(({ source, assignments }) => [
      ...assignments.map(({ name }) => name),
      ...Array.from(source.text.matchAll(/^#[ \t]*(\w+)=/gm), (match) => match[1]!),
    ]),
  );
}

function overlap(a: Span, b: Span): boolean {
  return a.source === b.source && a.start < b.end && b.start < a.end;
}

function spanOf({ source, start, end }: Span): Span {
  return { source, start, end };
}
