import { cached } from '../../base/memo.ts';
import type { Problem } from '../../base/problem.ts';
import type { ConfigArray, ConfigEntry, ConfigNode } from '../../config/model.ts';
import { arrayAt, configProblem, entryOf, inLayer, keySpanOf, provenanceOf, scalarAt } from '../../config/nodes.ts';
import { dirname } from '../../files/paths.ts';
import { childAt, type EntityNode, entriesOf, isList, type Key, type Node, stringOf, toKey } from '../../tree/node.ts';
import type { Context } from '../context.ts';
import type { Disk } from '../disk.ts';
import { REPLACE_MARKER } from '../rules.ts';
import type { ConfigFile } from './config-file.ts';
import { isPhp } from './decode.ts';
import { isSkimmed, skimBaseline, withStandIns } from './skim.ts';

const EXCLUDE_KEYS = ['[excludePaths][]', '[excludePaths][analyse][]', '[excludePaths][analyseAndScan][]'].map(
  inParameters,
);

const EXCLUDE_PATHS = inParameters('[excludePaths]');

const PATH_KEYS = [
  '[paths][]',
  '[ignoreErrors][][paths][]',
  '[ignoreErrors][][path]',
  '[bootstrapFiles][]',
  '[scanFiles][]',
  '[scanDirectories][]',
  '[stubFiles][]',
  '[tmpDir]',
  '[pro][tmpDir]',
  '[memoryLimitFile]',
  '[benchmarkFile]',
  '[symfony][consoleApplicationLoader]',
  '[symfony][containerXmlPath]',
  '[doctrine][objectManagerLoader]',
].map(inParameters);

const PATH_KEYS_OF_VERSION_1 = [
  '[excludes_analyse][]',
  '[symfony][console_application_loader]',
  '[symfony][container_xml_path]',
].map(inParameters);

function inParameters(key: string): string {
  return `[parameters]${key}`;
}

/** The keys whose strings are paths, in the notation of `expandRelativePaths`. */
export function pathKeysOf(files: readonly ConfigFile[], { installation }: Context): string[] {
  const declared = files.flatMap(({ content }) =>
    entriesOf(childAt(content, 'expandRelativePaths')).flatMap(({ value }) => stringOf(value) ?? []),
  );
  return [
    ...EXCLUDE_KEYS,
    ...PATH_KEYS,
    ...(installation.series === '1.12' ? PATH_KEYS_OF_VERSION_1 : []),
    ...declared,
  ];
}

const optionalPaths = new WeakSet<ConfigNode>();

/** True for a member of `excludePaths` that was written with `(?)`. */
export function isOptionalPath(node: ConfigNode): boolean {
  return optionalPaths.has(node);
}

type AdaptParams = Pick<ConfigFile, 'path' | 'layer'> & { pathKeys: string[]; disk: Context['disk']; skims: boolean };

const adapted = cached(
  (content: NonNullable<ConfigFile['content']>, { path, layer, pathKeys, disk, skims }: AdaptParams) => {
    const skimmed = skims ? skimBaseline(content) : null;
    const stamped = inLayer(skimmed?.content ?? content, layer.id);
    const adapter = new NeonAdapter(dirname(path), new Set(pathKeys), disk);
    const sections = isPhp(path) || layer.kind === 'built-in' ? stamped : adapter.adapt(stamped, '');
    return { sections: skimmed ? withStandIns(sections, skimmed) : sections, problems: adapter.problems };
  },
  // The page asks for a baseline both whole and skimmed.
  2,
  ({ path, layer, pathKeys, skims }) => [layer.id, path, pathKeys, skims],
);

/** A file's sections as PHPStan hands them to the merge. PHP files go as they are. */
export function sectionsOf(
  { path, layer, content }: ConfigFile,
  pathKeys: string[],
  { disk, findings, options }: Context,
): ConfigNode | null {
  if (!content) return null;
  const skims = isSkimmed({ layer, content }, options);
  const { sections, problems } = adapted(content, { path, layer, pathKeys, disk, skims });
  findings.add(problems);
  return sections;
}

/** Applies what PHPStan does to NEON alone: `key!`, paths relative to the file, `(?)` and the short `excludePaths`. */
class NeonAdapter {
  readonly problems: Problem[] = [];
  readonly #folder: string;
  readonly #pathKeys: Set<string>;
  readonly #disk: Disk;
  readonly #notations = new Map<string, Map<string, string>>();
  readonly #resolvedPaths = new Map<string, string>();

  constructor(folder: string, pathKeys: Set<string>, disk: Disk) {
    this.#folder = folder;
    this.#pathKeys = pathKeys;
    this.#disk = disk;
  }

  adapt(node: ConfigNode, at: string): ConfigNode {
    if (node.kind === 'entity') return this.#adaptEntity(node, at);
    if (node.kind === 'array') return this.#adaptArray(node, at);
    const text = stringOf(node);
    return text !== undefined && this.#pathKeys.has(at) && isExpandable(text)
      ? scalarAt(node, this.#resolve(text))
      : node;
  }

  #adaptArray(node: ConfigArray, at: string): ConfigArray {
    let entries = node.entries.map((entry) => this.#adaptEntry(entry, at));
    // `key` and `key!` in one file are one key, and the later wins.
    if (entries.some(({ key }, index) => key !== node.entries[index]!.key))
      entries = [...new Map(entries.map((entry) => [entry.key, entry])).values()];
    const array = entries.every((entry, index) => entry === node.entries[index]) ? node : arrayAt(node, entries);
    if (at !== EXCLUDE_PATHS || !isList(array)) return array;
    return arrayAt(node, [entryOf('analyseAndScan', array), entryOf('analyse', arrayAt(node, []))]);
  }

  #adaptEntry(entry: ConfigEntry, parent: string): ConfigEntry {
    let { key, value } = entry;
    if (typeof key === 'string' && key.endsWith('!')) {
      key = toKey(key.slice(0, -1));
      value = this.#markReplacing(key, value);
    }
    const result = this.adapt(value, this.#below(parent, typeof key === 'number' ? '' : key));
    return result === entry.value && key === entry.key ? entry : entryOf(key, result);
  }

  /** The notation of a key. A baseline asks for the same few 50,000 times, and a new string is slow to look up. */
  #below(parent: string, key: string): string {
    let known = this.#notations.get(parent);
    if (!known) this.#notations.set(parent, (known = new Map<string, string>()));
    let notation = known.get(key);
    if (notation === undefined) known.set(key, (notation = `${parent}[${key}]`));
    return notation;
  }

  #markReplacing(key: Key, value: ConfigNode): ConfigNode {
    const marker = entryOf(REPLACE_MARKER, scalarAt(value, true));
    if (value.kind === 'array') return { ...value, entries: [...value.entries, marker] };
    if (value.kind === 'scalar' && value.value === null) return arrayAt(value, [marker]);
    this.problems.push(
      configProblem(
        keySpanOf(value),
        `"!" works on lists and maps only. Write ${key} without it: a plain value replaces anyway.`,
      ),
    );
    return value;
  }

  #adaptEntity(node: ConfigNode & EntityNode, at: string): ConfigNode {
    const name = stringOf(node.name) ?? '';
    if (
      EXCLUDE_KEYS.includes(at) &&
      node.arguments.entries.length === 1 &&
      stringOf(childAt(node.arguments, 0)) === '?'
    ) {
      if (!isExpandable(name))
        this.problems.push(
          configProblem(
            node,
            'PHPStan crashes on (?) after a path that holds % or starts with *. A pattern with * needs no (?).',
          ),
        );
      const path = scalarAt(node, isExpandable(name) ? this.#resolve(name) : name);
      optionalPaths.add(path);
      return path;
    }
    return at.startsWith('[parameters]') && isCall(node.name)
      ? { ...provenanceOf(node), kind: 'unknown', reason: 'PHPStan calls this when it starts.' }
      : node;
  }

  #resolve(path: string): string {
    if (!this.#resolvedPaths.has(path)) this.#resolvedPaths.set(path, this.#disk.resolve(this.#folder, path));
    return this.#resolvedPaths.get(path)!;
  }
}

function isExpandable(path: string): boolean {
  return !path.includes('%') && !path.startsWith('*');
}

/** `::getenv(…)`, `Some\Class::method(…)`, a chain of those, or one of Nette's casts. */
function isCall(name: Node): boolean {
  return /::|^(?:!!chain|not|bool|int|float|string)$/.test(stringOf(name) ?? '');
}
