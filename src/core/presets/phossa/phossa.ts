import { mergeLayers } from '../../config/merge.ts';
import type { ConfigArray, ConfigNode, Preset } from '../../config/model.ts';
import { entryOf, keySpanOf, nestUnder, nodeAt } from '../../config/nodes.ts';
import { resolveReferences } from '../../config/references/resolve.ts';
import { dottedPath, type Lookup, type Scope } from '../../config/references/rules.ts';
import { delimitedSyntax } from '../../config/references/syntax.ts';
import { basename } from '../../files/paths.ts';
import type { Source } from '../../files/source.ts';
import { Environment } from '../../php/environment.ts';
import { decodeIni } from '../../php/ini/ini.ts';
import { isNull } from '../../php/values.ts';
import { stringNode } from '../../tree/build.ts';
import { stringOf, toKey } from '../../tree/node.ts';
import { byIndex } from '../common/by-index.ts';
import { nestDottedKeys } from '../common/dotted-keys.ts';
import { loadEnvFile, surveyEnvFiles } from '../common/env-files.ts';
import { environmentFolders } from '../common/environment-folders.ts';
import { filesBelow, filesIn } from '../common/folders.ts';
import { Loader } from '../common/loader.ts';
import { buildVariableTable } from '../common/variable-table.ts';
import { phossaEnv } from './env-file.ts';
import { decodeSimpleXml } from './simple-xml.ts';

const TYPE = /\.(php|json|ini|xml)$/;

export const phossa: Preset = {
  async resolve(project, options) {
    const loader = await Loader.open(project, options, new Environment(options.variables, { filesWin: true }));
    loader.envFilesReach = ['getenv'];
    const dialect = phossaEnv(project.root);
    await loadEnvFile(loader, '.env', dialect);
    const { folders, environments } = await environmentFolders(loader);
    const type = await fileType(loader);
    for (const folder of folders) {
      for (const file of await filesIn(project.tree, folder)) {
        if (file.endsWith(`.${type}`)) await loadGroup(loader, file, type);
        else if (/\.(?:php|json|ini|xml|ya?ml)$/i.test(file))
          loader.skip(file, `phossa reads one type, here *.${type}.`);
      }
    }
    const merged = mergeLayers(loader.layers, byIndex(loader));
    const { root, problems } = resolveReferences(merged, {
      syntax: delimitedSyntax('${', '}'),
      lookup: (name, scope) => lookUp(loader, merged, name, scope),
      toText: (value) => stringOf(value) ?? null,
    });
    loader.problems.push(...problems);
    const envFiles = await surveyEnvFiles(loader, dialect, () => 'Only .env is read.');
    const variables = buildVariableTable(loader.environment, envFiles, root);
    return loader.finish({ preset: 'phossa', root, env: options.env, environments, variables });
  },
};

/** The application names the type in code, so it is taken from the files: their one extension, or else `php`. */
async function fileType({ tree, configFolder }: Loader): Promise<string> {
  const types = new Set((await filesBelow(tree, configFolder)).flatMap((file) => TYPE.exec(file)?.[1] ?? []));
  return types.size === 1 ? [...types][0]! : 'php';
}

async function loadGroup(loader: Loader, file: string, type: string): Promise<void> {
  const decodeUntyped = (source: Source) => decodeIni(source, { scanner: 'normal', environment: loader.environment });
  const reader = type === 'ini' ? decodeUntyped : type === 'xml' ? decodeSimpleXml : undefined;
  const loaded = await loader.loadArray(file, { reader });
  if (loaded) loaded.layer.root = nestUnder([toKey(basename(file).replace(TYPE, ''))], splitKeys(loader, loaded.root));
}

/** Dotted keys become maps, inside lists too, and a later key replaces its twin whole. */
function splitKeys(loader: Loader, node: ConfigNode): ConfigNode {
  if (node.kind !== 'array') return node;
  const entries = node.entries.map(({ key, value }) => entryOf(key, splitKeys(loader, value)));
  return nestDottedKeys(node, entries, ({ key, value }, lower, at, isWholeKey) => {
    const place = keySpanOf(value);
    if (isWholeKey && lower.kind === 'array')
      loader.report(place, `${key} replaces what this file set there before; they are not merged.`, 'warning');
    if (!isWholeKey && lower.kind === 'scalar' && lower.value !== null && lower.value !== false)
      loader.report(place, `phossa fails on ${key}, since ${at.join('.')} is no array.`);
    return isWholeKey ? 'replace' : undefined;
  });
}

function lookUp({ environment }: Loader, merged: ConfigArray, name: string, scope: Scope): Lookup {
  const stays = (why: string): Lookup => ({ problem: `\${${name}} stays as written: ${why}.`, severity: 'warning' });
  if (!/^[a-z_][\w.]*$/i.test(name))
    return /^[a-z_][\w.-]*$/i.test(name) ? stays('a name may hold no -') : { problem: null };
  const path = dottedPath(name);
  if (path[0] === '_SERVER') {
    const variable = path.slice(1).join('.');
    environment.read(variable, scope.from);
    const text = environment.process.get(variable);
    if (text === undefined) return stays('the process does not set it, and .env does not reach $_SERVER');
    return { value: stringNode(scope.from, text), via: [{ kind: 'variable', name: variable, span: null }] };
  }
  if (/^_(?:ENV|GET|POST|COOKIE|FILES|REQUEST)$/.test(String(path[0]))) return stays('it is not set');
  if (!nodeAt(merged, path[0]!))
    return { problem: `No file sets the group of \${${name}}, and phossa looks for it until memory runs out.` };
  const found = scope.find(path, name);
  return !found || ('value' in found && isNull(found.value)) ? stays('it is not set, or null') : found;
}
