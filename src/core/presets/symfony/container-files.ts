import type { ConfigArray, ConfigNode, Layer } from '../../config/model.ts';
import { arrayAt, childrenOf, entryOf, inLayer, nodeAt, scalarAt } from '../../config/nodes.ts';
import { basename, dirname, extension, isAbsolute, join, within } from '../../files/paths.ts';
import type { Source } from '../../files/source.ts';
import { decodeYaml } from '../../formats/yaml/yaml.ts';
import { isNull } from '../../php/values.ts';
import { stringOf } from '../../tree/node.ts';
import { compareNaturally, filesBelow, filesIn } from '../common/folders.ts';
import { globFiles, isGlob } from '../common/glob.ts';
import type { Loader } from '../common/loader.ts';
import { classConstantsOf } from './class-constants.ts';
import { Configurator } from './configurators.ts';

/** Adds the layers in the order of MicroKernelTrait. Returns the environments that the files name. */
export async function loadContainerFiles(loader: Loader, env: string): Promise<string[]> {
  const { tree, configFolder } = loader;
  const reader = new ContainerReader(loader, env);
  for (const folder of ['packages', `packages/${env}`]) {
    for (const file of (await filesIn(tree, join(configFolder, folder))).toSorted(compareNaturally)) {
      if (/\.(?:yaml|php)$/.test(file)) await reader.read(file);
      else if (/\.(?:ya?ml|php|xml)$/i.test(file))
        loader.skip(file, 'Only *.yaml and *.php are loaded from packages/.');
    }
  }
  const files = await filesIn(tree, configFolder);
  // Before Flex, the kernel loaded one file for each environment, which imports the others.
  const oldEntry = files.find((file) => [`config_${env}.yml`, `config_${env}.yaml`].includes(basename(file)));
  if (oldEntry) await reader.read(oldEntry);
  const type = files.includes(join(configFolder, 'services.yaml')) ? 'yaml' : 'php';
  for (const name of [`services.${type}`, `services_${env}.${type}`]) {
    if (files.includes(join(configFolder, name))) await reader.read(join(configFolder, name));
  }
  // Loose files have lost the packages/ folder that they came from.
  const isLoose =
    configFolder === '' && (await tree.kind('packages')) === null && (await tree.kind('composer.json')) === null;
  const seen = new Set(loader.layers.map(({ file }) => file));
  for (const file of oldEntry ? [] : files.filter((each) => !seen.has(each))) {
    const name = basename(file);
    if (isLoose && /^(?!services_|routes).*\.yaml$/.test(name)) await reader.read(file);
    else if (/^services\.(?:ya?ml|php|xml)$/i.test(name) || name.startsWith(`services_${env}.`))
      loader.skip(file, 'The kernel loads services.yaml, or else services.php, each with its environment file.');
  }
  return [
    ...reader.environments,
    ...files.flatMap(
      (file) => /^(?:services(?=.*\.(?:yaml|php)$)|config)_(\w+)\.(?:ya?ml|php)$/.exec(basename(file))?.[1] ?? [],
    ),
  ];
}

class ContainerReader {
  readonly environments = new Set<string>();
  readonly #loader: Loader;
  readonly #env: string;
  readonly #trail: string[] = [];

  constructor(loader: Loader, env: string) {
    this.#loader = loader;
    this.#env = env;
  }

  /** Within a file: its imports wherever they are written, then its own settings, then `when@env`. */
  async read(file: string, includedBy?: Layer['includedBy'], ignoresErrors = false): Promise<void> {
    const loader = this.#loader;
    const type = extension(file);
    if (!['yaml', 'yml', 'php'].includes(type)) {
      return loader.cannotTell(
        loader.addLayer(file, { includedBy }),
        "Strata reads the container's YAML and PHP files.",
      );
    }
    const constants = type === 'php' ? undefined : await classConstantsOf(loader, file);
    const reader = constants && ((source: Source) => decodeYaml(source, { forContainer: true, constants }));
    const configurator = type === 'php' ? new Configurator(this.#env) : undefined;
    const { layer, root, problems } = await loader.loadQuietly(file, { reader, host: configurator?.host, includedBy });
    for (const problem of problems)
      loader.problems.push(
        ignoresErrors && problem.severity === 'error' ? { ...problem, severity: 'warning' } : problem,
      );
    if (!root || isNull(root)) return;
    if (root.kind !== 'array') {
      if (type === 'php') return loader.cannotTell(layer, 'It configures the container by running code.');
      return loader.refuse(layer, 'This file must hold a map of settings.', root);
    }
    this.#trail.push(file);
    if (configurator?.hasRun) await this.#applyParts(layer, root, configurator.doubt);
    else await this.#applyFile(layer, file, root);
    this.#trail.pop();
  }

  /** A closure may import a file, or set a bundle again, between its other calls. Each stretch is a layer. */
  async #applyParts(layer: Layer, { entries }: ConfigArray, doubt: string | undefined): Promise<void> {
    const { id, file, source, includedBy } = layer;
    for (const [index, { value }] of entries.entries()) {
      const part = index === 0 ? layer : this.#loader.addLayer(file ?? id, { source, includedBy });
      await this.#apply(part, inLayer(value, part.id), { isFromClosure: true });
    }
    if (doubt) this.#loader.uncertain.push({ layer: id, message: `${file} may set more than is shown. ${doubt}` });
  }

  async #applyFile(layer: Layer, file: string, root: ConfigArray): Promise<void> {
    const loader = this.#loader;
    await this.#apply(layer, root);
    for (const { key } of root.entries)
      if (String(key).startsWith('when@')) this.environments.add(String(key).slice(5));
    const name = `when@${this.#env}`;
    const conditional = nodeAt(root, name);
    if (conditional?.kind === 'array') {
      const fields = { id: `${layer.id} ${name}`, label: `${basename(file)} ${name}`, source: layer.source };
      const part = loader.addLayer(file, { ...fields, includedBy: { layer: layer.id, span: conditional } });
      await this.#apply(part, inLayer(conditional, part.id));
    }
  }

  async #apply(layer: Layer, content: ConfigNode, { isFromClosure = false } = {}): Promise<void> {
    const { layers } = this.#loader;
    for (const { value } of childrenOf(nodeAt(content, 'imports'))) await this.#import(layer, value);
    layers.push(...layers.splice(layers.lastIndexOf(layer), 1));
    const sections = childrenOf(content).filter(({ key, value }) => {
      const isOwn = key === 'parameters' || key === 'services';
      const mustBeArray = isOwn || key === 'imports' || key === `when@${this.#env}`;
      if (mustBeArray && value.kind === 'scalar' && !isNull(value))
        this.#loader.report(value, `${key} must hold a ${key === 'imports' ? 'list' : 'map'}.`);
      return isOwn ? value.kind === 'array' : key !== 'imports' && !String(key).startsWith('when@');
    });
    layer.root = arrayAt(
      content,
      sections.map(({ key, value }) =>
        entryOf(key, key === 'parameters' && !isFromClosure ? this.#withoutServices(value) : value),
      ),
    );
  }

  #withoutServices(node: ConfigNode): ConfigNode {
    if (node.kind === 'array') {
      const entries = node.entries.map(({ key, value }) => entryOf(key, this.#withoutServices(value)));
      return { ...node, entries } satisfies ConfigArray;
    }
    if (node.kind === 'entity') this.#loader.report(node, `A parameter cannot have the tag ${stringOf(node.name)}.`);
    const text = stringOf(node);
    if (text?.startsWith('@@')) return scalarAt(node, text.slice(1));
    if (text?.startsWith('@'))
      this.#loader.report(node, 'A parameter cannot refer to a service. Write @@ for a leading @.');
    return node;
  }

  /** Only a pattern that starts with a folder may, and the folder must be there. */
  async #mayMatchNothing(resource: string, path: string): Promise<boolean> {
    const folder = dirname(path.replace(/[*?{[].*/s, '*'));
    return /^[^*?{[]*\//.test(resource) && (folder === '' || (await this.#loader.tree.kind(folder)) === 'folder');
  }

  async #import(from: Layer, entry: ConfigNode): Promise<void> {
    const loader = this.#loader;
    const resource = stringOf(entry) ?? stringOf(nodeAt(entry, 'resource'));
    if (resource === undefined) return loader.report(entry, 'An import needs a resource.');
    const leniency = nodeAt(entry, 'ignore_errors');
    const ignores = leniency?.kind === 'scalar' ? leniency.value : false;
    const includedBy = { layer: from.id, span: entry };
    const path = isAbsolute(resource) ? within(loader.project.root, resource) : join(dirname(from.file!), resource);
    const kind = path === null ? null : await loader.tree.kind(path);
    if (
      path === null ||
      resource.startsWith('@') ||
      (kind === null && (loader.project.isPartial || /^(?:\.\.|vendor)\//.test(path)))
    ) {
      const layer = loader.addLayer(path === null || resource.startsWith('@') ? resource : path, { includedBy });
      loader.cannotTell(layer, 'It is not among the files that were opened.');
      layer.state = 'missing';
    } else if (kind === null && !isGlob(path)) {
      loader.addLayer(path, { includedBy, state: 'missing', note: ignores ? 'The import is optional.' : undefined });
      if (!ignores) loader.report(entry, `The imported file ${path} does not exist.`);
    } else {
      const files =
        kind === 'file' ? [path] : kind ? await filesBelow(loader.tree, path) : await globFiles(loader.tree, path);
      if (kind === null && files.length === 0 && !ignores && !(await this.#mayMatchNothing(resource, path)))
        loader.report(entry, `No file matches the import ${resource}.`);
      // A pattern may well match the file that holds it, which Symfony passes over.
      for (const file of files.filter((each) => kind === 'file' || each !== from.file)) {
        const refusal = loader.refusalToImport(file, this.#trail);
        if (refusal) loader.report(entry, refusal);
        else await this.read(file, includedBy, ignores === true);
      }
    }
  }
}
