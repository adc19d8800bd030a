import { formatKeyPath } from '../config/key-path.ts';
import { merge, mergeLayers } from '../config/merge.ts';
import type { ConfigArray, ConfigNode, Layer, Preset } from '../config/model.ts';
import { nestUnder } from '../config/nodes.ts';
import { extension, join, relative } from '../files/paths.ts';
import type { Source, Span } from '../files/source.ts';
import { decodeXml, setAttributes } from '../formats/xml-values.ts';
import type { XmlElement } from '../formats/xml.ts';
import { decodeIni } from '../php/ini/ini.ts';
import { parseNumeric } from '../php/numbers.ts';
import { isNull } from '../php/values.ts';
import { ArrayBuilder, bool, scalarNode } from '../tree/build.ts';
import { type Decoded, type Key, type Node, type Scalar, toKey } from '../tree/node.ts';
import { byIndex } from './common/by-index.ts';
import { filesBelow, foldersBelow } from './common/folders.ts';
import { Loader } from './common/loader.ts';

export const elbucho: Preset = {
  async resolve(project, options) {
    const loader = await Loader.open(project, options);
    const { tree, configFolder } = loader;
    const { env } = options;
    const environmentsFolder = join(configFolder, 'environment');
    const envFolder = env === undefined ? null : join(environmentsFolder, env);
    const files = await filesBelow(tree, configFolder);
    const own = files.filter((file) => envFolder !== null && file.startsWith(`${envFolder}/`));
    const base = await loadFiles(
      loader,
      configFolder,
      files.filter((file) => !own.includes(file)),
    );
    const rules = byIndex(loader);
    if (envFolder !== null) {
      for (const layer of base.filter(({ root }) => root?.kind === 'array' && root.entries[0]?.key === 'environment')) {
        Object.assign(layer, { state: 'skipped', note: `It is not part of the ${env} environment.` });
      }
      if ((await tree.kind(envFolder)) !== 'folder') loader.report(null, `There is no folder ${envFolder}.`);
    }
    const overrides = mergeLayers(await loadFiles(loader, envFolder ?? '', own), rules);
    const decide = (lower: ConfigNode, upper: ConfigNode, path: readonly Key[]) => {
      if (lower.kind === 'array' && upper.kind === 'scalar')
        loader.report(
          upper,
          `elbucho fails with a TypeError here: only an array may be laid over the array ${formatKeyPath(path)}.`,
        );
      return rules.decide(lower, upper, path);
    };
    const root = merge(mergeLayers(base, rules), overrides, { ...rules, decide }) as ConfigArray;
    return loader.finish({
      preset: 'elbucho',
      root,
      env,
      environments: await foldersBelow(tree, environmentsFolder, 1),
    });
  },
};

/** Folders and file names are the keys. */
async function loadFiles(loader: Loader, folder: string, files: string[]): Promise<Layer[]> {
  const layers: Layer[] = [];
  for (const file of files) {
    const type = /\.(ini|php|json|xml|ya?ml)$/.exec(file)?.[1];
    if (!type) {
      loader.skip(file, 'elbucho reads ini, php, json, xml, yml and yaml, in lower case.', 'note');
      continue;
    }
    const { layer, root } = await loader.load(file, { reader: readerOf(loader, type) });
    const path = relative(folder, file)
      .slice(0, -type.length - 1)
      .split('/')
      .map(toKey);
    const value = root && acceptedValue(loader, layer, root);
    if (value?.kind === 'array' && value.entries.length === 0) {
      Object.assign(layer, { state: 'skipped', note: 'It is empty, so its key is dropped.' });
    } else if (value) layer.root = nestUnder(path, value);
    layers.push(layer);
  }
  return layers;
}

function acceptedValue(loader: Loader, layer: Layer, root: ConfigNode): ConfigNode | null {
  const type = extension(layer.file!);
  if (root.kind === 'scalar' && type === 'json' && !isNull(root)) return nestUnder([0], root);
  const isOnlyComments =
    type === 'ini' && root.kind === 'array' && root.entries.length === 0 && root.source.text !== '';
  if (root.kind !== 'scalar' && !isOnlyComments) return root;
  loader.refuse(layer, 'elbucho refuses a file that holds no settings, even if it has only comments.', root);
  return null;
}

function readerOf(loader: Loader, type: string): ((source: Source) => Decoded) | undefined {
  if (type === 'xml') return (source) => decodeXml(source, (element) => xmlValue(loader, element));
  if (type !== 'ini') return undefined;
  return (source) => {
    const { root, problems } = decodeIni(source, { environment: loader.environment });
    return { root: root && castStrings(loader, root), problems };
  };
}

function cast(loader: Loader, at: Span, text: string): Scalar {
  if (/^(?:true|false)$/i.test(text)) return bool(text.toLowerCase() === 'true');
  const number = parseNumeric(text);
  if (number && /^0\d|\.\d*0$/.test(text))
    loader.report(at, 'This is cast to a number, quoted or not, and loses a zero.', 'warning');
  return number ?? { type: 'string', value: text };
}

function castStrings(loader: Loader, node: Node): Node {
  if (node.kind === 'array')
    return { ...node, entries: node.entries.map((entry) => ({ ...entry, value: castStrings(loader, entry.value) })) };
  return node.kind === 'scalar' && node.type === 'string'
    ? scalarNode(node, cast(loader, node, node.value), node.via)
    : node;
}

function xmlValue(loader: Loader, element: XmlElement): Node {
  const warn = (at: Span, message: string) => loader.report(at, message, 'warning');
  const text = element.text.trim();
  if (element.attributes.length === 0 && element.children.length === 0) {
    if (text !== '' && text !== '0') return scalarNode(element.textSpan, cast(loader, element.textSpan, text));
    warn(element, `<${element.name}> is ${text === '' ? 'empty' : '0'}, which elbucho turns into true.`);
    return scalarNode(element, bool(true));
  }
  if (text !== '') warn(element.textSpan, `The text of <${element.name}> is lost beside its attributes or elements.`);
  const items = setAttributes(new ArrayBuilder(), element, '', (at, value) => scalarNode(at, cast(loader, at, value)));
  for (const child of element.children) {
    if (items.get(child.name)) warn(child, `This <${child.name}> replaces the one before it; they make no list.`);
    items.set(child.name, xmlValue(loader, child), child.start, child.start + 1 + child.name.length);
  }
  return items.build(element);
}
