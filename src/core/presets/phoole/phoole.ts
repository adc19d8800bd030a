import { mergeLayers } from '../../config/merge.ts';
import type { ConfigNode, Preset } from '../../config/model.ts';
import { entryOf, keySpanOf, nestUnder, nodeAt } from '../../config/nodes.ts';
import { resolveReferences } from '../../config/references/resolve.ts';
import { dottedPath, type Lookup, type Scope } from '../../config/references/rules.ts';
import { delimitedSyntax } from '../../config/references/syntax.ts';
import { basename } from '../../files/paths.ts';
import type { Source } from '../../files/source.ts';
import { decodeYaml } from '../../formats/yaml/yaml.ts';
import { readingAt } from '../../php/environment.ts';
import { isNull } from '../../php/values.ts';
import { bool, scalarNode } from '../../tree/build.ts';
import { stringOf, toKey } from '../../tree/node.ts';
import { byIndex } from '../common/by-index.ts';
import { nestDottedKeys } from '../common/dotted-keys.ts';
import { loadEnvFile, surveyEnvFiles } from '../common/env-files.ts';
import { environmentFolders } from '../common/environment-folders.ts';
import { listVisible } from '../common/folders.ts';
import { Loader } from '../common/loader.ts';
import { buildVariableTable } from '../common/variable-table.ts';
import { readPhooleEnv } from './env-file.ts';

export const phoole: Preset = {
  async resolve(project, options) {
    const loader = await Loader.open(project, options);
    loader.envFilesReach = ['getenv'];
    await loadEnvFile(loader, '.env', readPhooleEnv);
    const { folders, environments } = await environmentFolders(loader);
    for (const folder of folders) {
      for (const { name, path } of await listVisible(project.tree, folder)) {
        if (name.includes('.')) await loadGroup(loader, path);
      }
    }
    const { root, problems } = resolveReferences(mergeLayers(loader.layers, byIndex(loader)), {
      syntax: delimitedSyntax('${', '}'),
      lookup: (name, scope) => lookUp(loader, name, scope),
      toText: (value) => stringOf(value) ?? null,
    });
    loader.problems.push(...problems);
    const envFiles = await surveyEnvFiles(loader, readPhooleEnv, () => 'Only .env is read.');
    const variables = buildVariableTable(loader.environment, envFiles, root);
    return loader.finish({ preset: 'phoole', root, env: options.env, environments, variables });
  },
};

/** The group is what precedes the first dot of the name, and the type is all that follows it. */
async function loadGroup(loader: Loader, file: string): Promise<void> {
  const [, group = '', type = ''] = /^([^.]*)\.(.*)$/s.exec(basename(file)) ?? [];
  if (!['php', 'json', 'yml'].includes(type)) {
    const message = `phoole refuses the type "${type}": it reads only NAME.php, NAME.json and NAME.yml.`;
    return loader.refuse(loader.addLayer(file), message);
  }
  const reader = type === 'yml' ? (source: Source) => decodeYaml(source, { dialect: '1.1' }) : undefined;
  const { layer, root } = await loader.load(file, { reader });
  if (root) layer.root = nestUnder([toKey(group)], splitKeys(loader, root));
}

/** Dotted keys become maps and merge with their nested twins. An array with an item 0 is left alone. */
function splitKeys(loader: Loader, node: ConfigNode): ConfigNode {
  const first = nodeAt(node, 0);
  if (node.kind !== 'array' || (first && !isNull(first))) return node;
  const entries = node.entries.map(({ key, value }) => {
    if (typeof key === 'number')
      loader.report(keySpanOf(value), `phoole fails with a TypeError on the integer key ${key}.`);
    else if (/\.(?:com|org|net|io)$/.test(key))
      loader.report(keySpanOf(value), `The key ${key} is split at its dots, like any other.`, 'warning');
    return entryOf(key, splitKeys(loader, value));
  });
  return nestDottedKeys(node, entries, ({ key, value }, lower, at, isWholeKey) => {
    if (isWholeKey || lower.kind === 'array' || isNull(lower)) return undefined;
    loader.report(keySpanOf(value), `${key} is silently dropped, since ${at.join('.')} is no array.`, 'warning');
    return 'keep';
  });
}

function lookUp({ environment }: Loader, name: string, scope: Scope): Lookup {
  if (!/^\w/.test(name)) return { problem: null };
  if (name.startsWith('ENV.')) {
    const reading = environment.read(name.slice('ENV.'.length), scope.from);
    return { value: readingAt(scope.from, reading) ?? scalarNode(scope.from, bool(false)), via: reading.via };
  }
  const found = scope.find(dottedPath(name), name);
  if (!found)
    return { problem: `\${${name}} is not defined${name.includes(':-') ? '; references have no defaults' : ''}.` };
  return 'value' in found && isNull(found.value) ? { problem: `\${${name}} is null, which phoole refuses.` } : found;
}
