import type { ConfigNode, Layer } from '../../config/model.ts';
import { arrayAt, builtInLayer, builtInNode, childrenOf, entryOf, nodeAt, scalarAt } from '../../config/nodes.ts';
import { join } from '../../files/paths.ts';
import { isList, stringOf } from '../../tree/node.ts';
import type { Context } from '../context.ts';
import { escapePercent, FIXED_LAYER, loaderParameters } from '../expand.ts';
import { pathKeysOf, sectionsOf } from './adapt.ts';
import { defaultsLayer, levelFile, systemTempDir } from './built-in.ts';
import { type ConfigFile, ENTRY, inMergeOrder } from './config-file.ts';
import { type EarlySettings, readEarlySettings } from './early.ts';
import { installerFiles } from './installer.ts';
import { Loader } from './loader.ts';

/** Everything that is merged, lowest first. */
export interface Stack {
  layers: Layer[];
  /** The level's tree, those of the installer, and the entry's. */
  trees: ConfigFile[];
  /** Each file's sections, in the order of merging. */
  sections: Map<ConfigFile, ConfigNode>;
  early: EarlySettings;
}

export async function loadStack(entry: string | null, context: Context): Promise<Stack> {
  const loader = new Loader(context);
  const installed: ConfigFile[] = [];
  for (const path of await installerFiles(context))
    installed.push(await loader.loadTree(path, 'the extension installer'));
  for (const { layer } of installed) layer.note ??= 'Loaded by phpstan/extension-installer.';
  const entryTree =
    entry === null ? null : await loader.loadTree(context.disk.resolve(context.project.root, entry), ENTRY);
  const projectTrees = [...installed, ...(entryTree ? [entryTree] : [])];

  const pathKeys = pathKeysOf(projectTrees.flatMap(inMergeOrder), context);
  const early = readEarlySettings(entryTree, (file) => sectionsOf(file, pathKeys, context), context);
  const levels =
    early.level === null ? [] : [await loader.loadTree(levelFile(early.level, context), `level ${early.level}`)];
  const trees = [...levels, ...projectTrees];

  const defaults = defaultsLayer(context);
  const sections = new Map<ConfigFile, ConfigNode>();
  for (const file of trees.flatMap(inMergeOrder)) {
    const own = sectionsOf(file, pathKeys, context);
    if (!own) continue;
    sections.set(file, own);
    file.layer.root = parametersOf(own, defaults, context);
  }
  const levelLayers = levels
    .flatMap(inMergeOrder)
    .flatMap(({ layer }) =>
      childrenOf(layer.root).length > 0
        ? [{ ...layer, includedBy: undefined, root: layer.root && tracedTo(early.writtenLevel, layer.root) }]
        : [],
    );
  const layers = [
    defaults,
    ...levelLayers,
    ...projectTrees.flatMap(inMergeOrder).map(({ layer }) => layer),
    fixedLayer(early, context),
  ];
  return { layers, trees, sections, early };
}

/** Links each value of a level to the line that chooses the level. */
function tracedTo(level: ConfigNode | undefined, node: ConfigNode): ConfigNode {
  if (!level) return node;
  if (node.kind !== 'array')
    return { ...node, via: [{ kind: 'reference', name: 'level', span: level, path: ['level'] }] };
  return { ...node, entries: node.entries.map(({ key, value }) => entryOf(key, tracedTo(level, value))) };
}

function parametersOf(sections: ConfigNode, defaults: Layer, { findings }: Context): ConfigNode | null {
  for (const { value } of childrenOf(sections)) {
    if (value.kind !== 'unknown') continue;
    findings.isIncomplete = true;
    findings.doubt(`A section of ${value.layer} is not known without running PHP. ${value.reason}`, value.layer);
  }
  const parameters = nodeAt(sections, 'parameters');
  return parameters?.kind === 'array' ? spreadUnknowns(parameters, defaults.root ?? undefined) : null;
}

/** An unknown value over an array would hide what lies below it and vanish under what comes above, so it goes inside. */
function spreadUnknowns(value: ConfigNode, initial: ConfigNode | undefined): ConfigNode {
  if (initial?.kind !== 'array') return value;
  if (isList(initial)) return value.kind === 'unknown' ? arrayAt(value, [entryOf(0, value)]) : value;
  if (value.kind === 'unknown')
    return arrayAt(
      value,
      initial.entries.map((entry) => entryOf(entry.key, spreadUnknowns(value, entry.value))),
    );
  if (value.kind !== 'array') return value;
  return {
    ...value,
    entries: value.entries.map((entry) => ({
      ...entry,
      value: spreadUnknowns(entry.value, nodeAt(initial, entry.key)),
    })),
  };
}

/** What PHPStan sets after every file, so that no config can change it. */
function fixedLayer({ level, paths, hasTmpDir }: EarlySettings, context: Context): Layer {
  const values = builtInNode(FIXED_LAYER, {
    ...loaderParameters(context),
    usedLevel: level ?? '0',
    generateBaselineFile: null,
    cliAutoloadFile: null,
    ...(!hasTmpDir && { tmpDir: escapePercent(join(systemTempDir(context), 'phpstan')) }),
  });
  const analysed = paths.map((path, index) => {
    const text = stringOf(path);
    const value: ConfigNode =
      text === undefined ? { ...path, layer: FIXED_LAYER } : scalarAt(values, escapePercent(text));
    return entryOf(index, { ...value, via: [{ kind: 'reference', name: 'paths', span: path }, ...(path.via ?? [])] });
  });
  const root = arrayAt(values, [...childrenOf(values), entryOf('analysedPathsFromConfig', arrayAt(values, analysed))]);
  return {
    ...builtInLayer(FIXED_LAYER, 'Set by PHPStan', root),
    note: 'These come after every file, so no config can change them.',
  };
}
