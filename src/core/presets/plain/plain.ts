import { merge, mergeLayers, type MergeRules } from '../../config/merge.ts';
import type { ConfigArray, ConfigNode, PlainSettings, Preset } from '../../config/model.ts';
import { childrenOf, nestUnder } from '../../config/nodes.ts';
import { resolveReferences } from '../../config/references/resolve.ts';
import { dottedPath, type Lookup, type Scope } from '../../config/references/rules.ts';
import { delimitedSyntax } from '../../config/references/syntax.ts';
import { basename } from '../../files/paths.ts';
import type { Source } from '../../files/source.ts';
import { readPhpdotenv } from '../../formats/dotenv/phpdotenv.ts';
import { readingAt } from '../../php/environment.ts';
import { decodeIni } from '../../php/ini/ini.ts';
import { isNull } from '../../php/values.ts';
import { isList, type Key, toKey } from '../../tree/node.ts';
import { byIndex } from '../common/by-index.ts';
import { castToText } from '../common/cast-to-text.ts';
import { readVariable } from '../common/env-call.ts';
import { loadEnvFile, surveyEnvFiles } from '../common/env-files.ts';
import { Loader } from '../common/loader.ts';
import { prefixedLayer, variableNode } from '../common/process-layer.ts';
import { buildVariableTable } from '../common/variable-table.ts';
import { listPlainFiles } from './files.ts';

const ENV_FILES = ['.env', '.env.local'];

export const plain: Preset = {
  async resolve(project, options) {
    const loader = await Loader.open(project, options);
    const settings = options.plain ?? {};
    const files =
      options.entry === undefined
        ? await listPlainFiles(project.tree, loader.configFolder, settings)
        : [{ file: options.entry, enabled: true }];
    const areEnvFiles = files.some(({ file }) => file.startsWith('.env'));
    for (const file of areEnvFiles ? [] : ENV_FILES) await loadEnvFile(loader, file, readPhpdotenv);
    for (const { file, enabled } of files) {
      if (enabled) await loadFile(loader, file);
      else loader.addLayer(file, { state: 'skipped', note: 'It is switched off.' });
    }
    const rules: MergeRules = settings.lists === 'by-index' ? byIndex(loader) : { lists: settings.lists ?? 'replace' };
    const root = dereference(
      loader,
      withPrefixedVariables(loader, mergeLayers(loader.layers, rules), settings),
      settings,
    );
    const envFiles = areEnvFiles
      ? []
      : await surveyEnvFiles(loader, readPhpdotenv, () => 'Only .env and .env.local are read.');
    const variables = buildVariableTable(loader.environment, envFiles, root);
    return loader.finish({ preset: 'plain', root, entry: options.entry, variables });
  },
};

async function loadFile(loader: Loader, file: string): Promise<void> {
  const { environment } = loader;
  const { layer, root } = await loader.load(file, {
    reader: /\.ini$/i.test(file) ? (source: Source) => decodeIni(source, { environment }) : undefined,
    // Every framework's env() casts in its own way; all agree on an unset variable and on ordinary text.
    host: {
      functions: {
        env(call) {
          const text = readVariable(environment, call);
          const isCast = /^\(?(?:true|false|null|empty)\)?$/i.test(text ?? '');
          return isCast
            ? call.unknown('How env() casts this word depends on the framework.')
            : (text ?? call.node(1) ?? null);
        },
      },
    },
  });
  // The rows of two tables have nothing to do with each other, so a list goes under its file's name.
  const path =
    root?.kind === 'array' && root.entries.length > 0 && isList(root) ? [toKey(basename(file).split('.')[0]!)] : [];
  if (root?.kind === 'array') layer.root = nestUnder(path, root);
  else if (root?.kind === 'unknown') loader.cannotTell(layer, root.reason);
  else if (root && !isNull(root)) {
    layer.note = 'It holds no array of settings.';
    loader.report(file, 'This file holds no array of settings, so it adds nothing.', 'note');
  }
}

/** `APP_DB_HOST` and `APP_DB__HOST` both set `db.host`, if the prefix is `APP_`. */
function withPrefixedVariables(loader: Loader, merged: ConfigArray, { variablePrefix }: PlainSettings): ConfigArray {
  if (!variablePrefix) return merged;
  const { process, assignments } = loader.environment;
  const rules: MergeRules = { lists: 'by-index' };
  let root: ConfigNode | undefined;
  for (const name of new Set([...assignments.map((each) => each.name), ...process.keys()])) {
    const value = name.startsWith(variablePrefix) && name !== variablePrefix ? variableNode(loader, name) : undefined;
    if (!value) continue;
    const rest = name.slice(variablePrefix.length).toLowerCase();
    root = merge(root, nestUnder(existingPath(merged, rest) ?? rest.split('__').map(toKey), value), rules);
  }
  if (!root) return merged;
  loader.layers.push({ ...prefixedLayer(variablePrefix), root });
  return merge(merged, root, rules) as ConfigArray;
}

function existingPath(node: ConfigNode, name: string): Key[] | null {
  for (const { key, value } of childrenOf(node)) {
    const spelling = String(key).toLowerCase().replace(/\W/g, '_');
    if (name === spelling) return [key];
    const below =
      name.startsWith(`${spelling}_`) && existingPath(value, name.slice(spelling.length).replace(/^__?/, ''));
    if (below) return [key, ...below];
  }
  return null;
}

function dereference(loader: Loader, merged: ConfigArray, { delimiters = { open: '${', close: '}' } }: PlainSettings) {
  if (!delimiters) return merged;
  const lookup = (written: string, scope: Scope): Lookup => {
    const [, name = '', fallback] = /^(.*?)(?::-(.*))?$/s.exec(written.trim())!;
    if (!/^[\w.-]+$/.test(name)) return { problem: null };
    const found = scope.find([toKey(name)], name) ?? scope.find(dottedPath(name), name);
    if (found) return found;
    const missing: Lookup = {
      problem: `${name} is neither a key nor a variable, so it stays as written.`,
      severity: 'warning',
    };
    if (name.includes('.') && fallback === undefined) return missing;
    const reading = loader.environment.read(name, scope.from, fallback !== undefined);
    const value = readingAt(scope.from, { ...reading, text: reading.text ?? fallback });
    return value ? { value, via: reading.via } : missing;
  };
  const syntax = delimitedSyntax(delimiters.open, delimiters.close);
  const { root, problems } = resolveReferences(merged, { syntax, lookup, toText: castToText });
  loader.problems.push(...problems);
  return root;
}
