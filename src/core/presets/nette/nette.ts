import { merge } from '../../config/merge.ts';
import type { ConfigArray, ConfigNode, Preset } from '../../config/model.ts';
import {
  arrayAt,
  builtInLayer,
  builtInNode,
  childrenOf,
  emptyRoot,
  entryOf,
  nestUnder,
  nodeAt,
  provenanceOf,
  scalarAt,
  withChild,
} from '../../config/nodes.ts';
import { resolveReferences } from '../../config/references/resolve.ts';
import { dottedPath, type Lookup, type Scope } from '../../config/references/rules.ts';
import type { FileTree } from '../../files/file-tree.ts';
import { dirname, join } from '../../files/paths.ts';
import { readComposer, readLockedPackages } from '../../php/project/composer.ts';
import { escapePercent } from '../../phpstan/expand.ts';
import { MERGE_RULES, PARAMETER_SYNTAX, REPLACE_MARKER, toText } from '../../phpstan/rules.ts';
import { stringOf } from '../../tree/node.ts';
import { filesBelow } from '../common/folders.ts';
import { listOwnEnvironments } from '../program/environments.ts';
import { inOwnLayers, withUnknownValues } from '../program/origins.ts';
import { type Boot, boot, listBootFiles } from './bootstrap.ts';
import { ConfigFiles } from './config-files.ts';
import { DEPENDS_ON_VISITOR } from './configurator.ts';

const DEFAULTS = 'nette:defaults';

/** The container's parameters, and beside them the other sections as the files give them. */
export const nette: Preset = {
  async listEntries({ tree }) {
    const bootFiles = await listBootFiles(tree);
    const neonFiles = [...(await filesBelow(tree, 'config', 2)), ...(await filesBelow(tree, 'app/config', 2))];
    const others = neonFiles.filter((file) => file.endsWith('.neon'));
    return [...bootFiles, ...others.map((file) => ({ file, reason: 'This file alone, with what it includes' }))];
  },

  async resolve(project, options) {
    const booted = await boot(project, options);
    const { program, configurator, entry } = booted;
    const { loader } = program;
    const defaults = defaultParameters(booted);
    loader.layers.unshift(builtInLayer(DEFAULTS, "Nette's parameters", nestUnder(['parameters'], defaults)));
    const given = [configurator.staticParameters, configurator.dynamicParameters].flatMap((each) =>
      each ? escaped(each) : [],
    );

    const files = new ConfigFiles(
      program,
      given.reduce((lower, upper) => merge(lower, upper, MERGE_RULES), defaults),
    );
    files.hasOldNeon = await hasOldNeon(project.tree);
    if (entry?.endsWith('.neon')) await files.load({ path: builtInNode(DEFAULTS, entry), doubt: undefined, trail: [] });
    for (const { config, doubt } of configurator.configs) {
      const node = inOwnLayers(config);
      if (node.kind === 'array') files.sections.push(doubt ? withUnknownValues(node, doubt) : node);
      else await files.load({ path: node, doubt, trail: [] });
    }
    if (entry !== undefined && !entry.endsWith('.neon') && configurator.configs.length === 0)
      loader.report(
        entry,
        'No call of addConfig() could be followed from here. Choose a NEON file as the entry.',
        'warning',
      );

    const layers = [
      nestUnder(['parameters'], defaults),
      ...files.sections,
      ...given.map((each) => nestUnder(['parameters'], each)),
    ];
    const merged = layers.reduce((lower, upper) => merge(lower, upper, MERGE_RULES));
    const mayBeSetByCode = [...program.run.files.values()].some(({ text }) => text.includes('onCompile'));
    const isComplete =
      files.isComplete && !configurator.hasUnseenParameters && !mayBeSetByCode && !entry?.endsWith('.neon');
    const root = expandParameters(booted, merged.kind === 'array' ? merged : emptyRoot(), isComplete);
    if (root.entries.some(({ key }) => key !== 'parameters'))
      program.doubt(
        "Sections other than parameters are shown as the files give them, without their extensions' defaults and rules.",
      );
    // What the code sets beats every file, although the code runs first.
    const setByCode = new Set(given.flatMap((each) => childrenOf(each).map(({ value }) => value.layer)));
    const result = await program.finish({
      preset: 'nette',
      root,
      entry,
      env: options.env,
      environments: await listOwnEnvironments(program),
    });
    return {
      ...result,
      layers: result.layers.toSorted((a, b) => Number(setByCode.has(a.id)) - Number(setByCode.has(b.id))),
    };
  },
};

async function hasOldNeon(tree: FileTree): Promise<boolean> {
  const packages = await readLockedPackages(tree, await readComposer(tree));
  return /^(?:2|3\.[0-3])\./.test(packages.find(({ name }) => name === 'nette/neon')?.version ?? '');
}

function defaultParameters({ program, configurator, entry = '' }: Boot): ConfigNode {
  const { root } = program.loader.project;
  const isScript = /(?:^|\/)index\.php$|^(?:bin|tests)\//.test(entry);
  const known = builtInNode(DEFAULTS, {
    appDir: escapePercent(configurator.appDir ?? join(root, 'app')),
    ...(isScript && { wwwDir: escapePercent(dirname(join(root, entry))) }),
    vendorDir: escapePercent(join(root, 'vendor')),
    rootDir: escapePercent(root),
    consoleMode: /^(?:bin|tests)\//.test(entry),
  });
  const reasons = {
    ...(!isScript && { wwwDir: 'It is the folder of the script that starts the application.' }),
    tempDir: 'No call of setTempDirectory() was followed.',
    debugMode: DEPENDS_ON_VISITOR,
    productionMode: DEPENDS_ON_VISITOR,
    baseUrl: 'It depends on the request.',
  };
  const unknown = Object.entries(reasons)
    .filter(([name]) => name !== 'tempDir' || !nodeAt(configurator.staticParameters, name))
    .map(([name, reason]) => entryOf(name, { ...provenanceOf(known), kind: 'unknown', reason }));
  return arrayAt(known, [...childrenOf(known), ...unknown]);
}

/** What code gives is never expanded. */
function escaped(node: ConfigNode): ConfigNode {
  if (node.kind === 'array')
    return { ...node, entries: node.entries.map((entry) => ({ ...entry, value: escaped(entry.value) })) };
  const text = stringOf(node);
  return text?.includes('%') ? scalarAt(node, escapePercent(text)) : node;
}

function expandParameters({ program: { loader } }: Boot, merged: ConfigArray, isComplete: boolean): ConfigArray {
  const unset = new Set<string>();
  function lookup(name: string, scope: Scope): Lookup {
    const found = scope.find(dottedPath(name), name);
    if (found) return found;
    // An extension may be handed its section as it is written, so only among the parameters is this sure to stop Nette.
    if (isComplete)
      return { problem: `There is no parameter %${name}%.`, severity: isParameter(scope.from) ? 'error' : 'warning' };
    unset.add(`%${name}%`);
    return { unknown: `No file that could be read sets %${name}%.` };
  }
  const parameters = nodeAt(merged, 'parameters') ?? emptyRoot();
  const isParameter = (node: ConfigNode, below = parameters): boolean =>
    below === node || childrenOf(below).some(({ value }) => isParameter(node, value));
  const sections = merged.entries.map(({ key, value }) =>
    entryOf(key, key === 'parameters' ? value : withoutMarkers(value)),
  );
  const rules = { syntax: PARAMETER_SYNTAX, toText, lookup, inKeys: true };
  const { root, problems } = resolveReferences(arrayAt(merged, sections), rules, parameters);
  loader.problems.push(...problems);
  if (unset.size > 0)
    loader.uncertain.push({ layer: null, message: `No file that could be read sets ${[...unset].join(', ')}.` });
  return root;
}

/** An extension's schema takes out the mark of a `key!` that had nothing to replace. */
function withoutMarkers(node: ConfigNode): ConfigNode {
  if (node.kind !== 'array') return node;
  const { entries } = withChild(node, REPLACE_MARKER, undefined);
  return { ...node, entries: entries.map((entry) => ({ ...entry, value: withoutMarkers(entry.value) })) };
}
