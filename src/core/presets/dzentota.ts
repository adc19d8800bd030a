import { merge, override } from '../config/merge.ts';
import type { ConfigArray, ConfigNode, Preset } from '../config/model.ts';
import { arrayAt, emptyRoot, entryOf } from '../config/nodes.ts';
import { basename, join } from '../files/paths.ts';
import { readPhpdotenv } from '../formats/dotenv/phpdotenv.ts';
import { decodeJson } from '../php/json.ts';
import { isNull } from '../php/values.ts';
import { isList, type Key, toKey } from '../tree/node.ts';
import { surveyEnvFiles } from './common/env-files.ts';
import { configFolderOf, filesIn } from './common/folders.ts';
import { Loader } from './common/loader.ts';
import { prefixedLayer, variableNode } from './common/process-layer.ts';
import { buildVariableTable } from './common/variable-table.ts';

const PREFIX = 'APP_';
const TOOL_FILE = /^(?:composer|package(?:-lock)?|tsconfig|strata-expect)\.json$/;

export const dzentota: Preset = {
  async resolve(project, options) {
    const loader = await Loader.open(project, options);
    const { env } = options;
    const defaults = join(loader.configFolder, 'defaults.json');
    const hasDefaults = (await project.tree.kind(defaults)) === 'file';
    const hasSingleFile = !hasDefaults && env === undefined && (await project.tree.kind('config.json')) === 'file';
    const entry = options.entry ?? (hasSingleFile ? 'config.json' : undefined);
    const layered = env === undefined ? [defaults] : [defaults, join(loader.configFolder, `${env}.json`)];
    for (const file of entry === undefined ? layered : [entry]) {
      const loaded = await loader.loadArray(file, { reader: decodeJson });
      if (loaded) loaded.layer.root = flatten(loaded.root);
    }
    const fromFiles = loader.layers.reduce((merged, layer) => mergeFlat(loader, merged, layer.root), emptyRoot());
    const variablesLayer = { ...prefixedLayer(PREFIX), root: prefixedVariables(loader, fromFiles) };
    if (variablesLayer.root.entries.length > 0) loader.layers.push(variablesLayer);
    const root = mergeFlat(loader, fromFiles, variablesLayer.root);
    const names = (await filesIn(project.tree, loader.configFolder)).map(basename).filter(isConfigFile);
    const environments =
      entry === undefined ? names.map((name) => name.slice(0, -5)).filter((name) => name !== 'defaults') : [];
    const envFiles = await surveyEnvFiles(loader, readPhpdotenv, () => 'This library reads no .env file.');
    const variables = buildVariableTable(loader.environment, envFiles, root);
    return loader.finish({ preset: 'dzentota', root, entry, env, environments, variables });
  },

  async listEntries({ tree }) {
    const files = new Set([...(await filesIn(tree, '')), ...(await filesIn(tree, await configFolderOf(tree)))]);
    return [...files]
      .filter((file) => isConfigFile(basename(file)))
      .map((file) => ({ file, reason: 'this file alone' }));
  },
};

function isConfigFile(name: string): boolean {
  return name.endsWith('.json') && !TOOL_FILE.test(name);
}

/** Maps become dotted keys; lists and empty maps stay whole. */
function flatten(root: ConfigArray): ConfigArray {
  const flat = new Map<Key, ConfigNode>();
  const visit = (node: ConfigArray, prefix: string): void => {
    for (const { key, value } of node.entries) {
      const name = toKey(`${prefix}${key}`);
      if (value.kind === 'array' && !isList(value)) visit(value, `${name}.`);
      else flat.set(name, flat.has(name) ? override(flat.get(name), value) : value);
    }
  };
  visit(root, '');
  return arrayAt(
    root,
    Array.from(flat, ([key, value]) => entryOf(key, value)),
  );
}

function mergeFlat(loader: Loader, lower: ConfigArray, upper: ConfigNode | null): ConfigArray {
  if (upper?.kind !== 'array') return lower;
  const parents = new Set(lower.entries.flatMap(({ key }) => parentsOf(String(key))));
  for (const [index, { key, value }] of upper.entries.entries()) {
    if (typeof key === 'number' && key !== index)
      loader.report(value, `The key ${key} is renumbered, so it overrides nothing.`, 'warning');
    else if (parents.has(String(key)))
      loader.report(value, `Keys are flat, so ${key}.* stay beside this ${key}.`, 'warning');
    else if (isNull(value) && lower.entries.length > 0)
      loader.report(value, `${key} is null, and so counts as absent.`, 'note');
  }
  return merge(lower, upper, { lists: 'append-all', replaceAtDepth: 1 }) as ConfigArray;
}

function parentsOf(key: string): string[] {
  return Array.from(key.matchAll(/\./g), ({ index }) => key.slice(0, index));
}

function prefixedVariables(loader: Loader, fromFiles: ConfigArray): ConfigArray {
  const warn = (message: string) => loader.report(null, message, 'warning');
  const names = [...loader.environment.process.keys()].filter((name) => name.startsWith(PREFIX));
  const entries = names.flatMap((name) => {
    const key = name.slice(PREFIX.length);
    if (name.includes('.')) {
      warn(`${name} never arrives: PHP drops a variable with a dot in its name.`);
      return [];
    }
    const twin = fromFiles.entries.find(
      (entry) => String(entry.key).replaceAll('.', '_').toLowerCase() === key.toLowerCase(),
    );
    if (twin && twin.key !== key)
      warn(`${name} adds the key ${key} and does not override ${twin.key}: names must match exactly.`);
    return [entryOf(toKey(key), variableNode(loader, name)!)];
  });
  return arrayAt(emptyRoot('variables'), entries);
}
