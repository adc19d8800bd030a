import { nodeToJson } from '../../php/write-json.ts';
import { childAt, isList, type Key, type Node } from '../../tree/node.ts';
import { type KeyPath, lookUp, parseKeyPath } from '../key-path.ts';
import { writeDotenv } from './dotenv.ts';
import { writePhp } from './php.ts';
import { writeYaml } from './yaml.ts';

const WRITERS = { json: (root: Node) => `${nodeToJson(root)}\n`, yaml: writeYaml, php: writePhp, env: writeDotenv };

export type ExportFormat = keyof typeof WRITERS;

export type KeyChoice = 'only' | 'except';

/** The tree with only, or with all but, these keys. A list that loses items stays a list. */
function selectKeys(node: Node, choice: KeyChoice, paths: readonly KeyPath[]): Node {
  if (node.kind !== 'array') return node;
  const below = new Map<Key, KeyPath[]>();
  for (const [key, ...rest] of paths) {
    if (key === undefined) return node;
    if (below.has(key)) below.get(key)!.push(rest);
    else below.set(key, [rest]);
  }
  const kept = node.entries.flatMap((entry) => {
    const rests = below.get(entry.key);
    if (!rests) return choice === 'only' ? [] : [entry];
    if (choice === 'except' && rests.some((rest) => rest.length === 0)) return [];
    return [{ ...entry, value: selectKeys(entry.value, choice, rests) }];
  });
  return { ...node, entries: isList(node) ? kept.map((entry, key) => ({ ...entry, key })) : kept };
}

export function exportConfig(root: Node, format: ExportFormat, choice: KeyChoice, paths: readonly KeyPath[]): string {
  return WRITERS[format](selectKeys(root, choice, paths));
}

/** Reads one dotted path a line. A key that is not there is a fault: misspelt, it would be exported after all. */
export function readKeyList(root: Node, lines: string): { paths: KeyPath[]; faults: string[] } {
  const paths: KeyPath[] = [];
  const faults: string[] = [];
  for (const line of lines.split('\n').map((each) => each.trim())) {
    if (line === '') continue;
    const parsed = parseKeyPath(line);
    const hit = 'path' in parsed && lookUp(root, parsed.path, (parent, key) => childAt(parent, key));
    if (hit) paths.push(hit.path);
    else faults.push('error' in parsed ? `${line}: ${parsed.error}` : `There is no key ${line}.`);
  }
  return { paths, faults };
}
