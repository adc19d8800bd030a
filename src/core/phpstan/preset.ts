import { fileProblem } from '../base/problem.ts';
import { mergeLayers } from '../config/merge.ts';
import type { ConfigArray, ConfigNode, Preset, ResolveOptions } from '../config/model.ts';
import { builtInNode, entryOf, nodeAt, provenanceOf } from '../config/nodes.ts';
import { normalize, within } from '../files/paths.ts';
import type { Project } from '../files/project.ts';
import type { Key } from '../tree/node.ts';
import { settleExcludePaths } from './checks/exclude-paths.ts';
import { checkLoadedFiles, checkMatchedPaths } from './checks/existence.ts';
import { checkIgnoreEntries } from './checks/ignore-entries.ts';
import { checkMarks } from './checks/marks.ts';
import { checkSections } from './checks/sections.ts';
import { checkTypes } from './checks/types.ts';
import { checkUnusedFiles } from './checks/unused-files.ts';
import { checkHasRules, checkPhpVersionRange, checkSurprises } from './checks/values.ts';
import { type Context, createContext } from './context.ts';
import { type DeclaredSchema, declaredSchema, INTERNAL_PARAMETERS } from './declared-schema.ts';
import { describer } from './describe.ts';
import type { PhpstanResolution } from './details.ts';
import { defaultConfig, entryIn, listConfigs, listEntryChoices } from './entries.ts';
import { expandParameters, FIXED_LAYER } from './expand.ts';
import { ignoreSettings } from './ignores.ts';
import { type ConfigFile, inMergeOrder } from './load/config-file.ts';
import { isSkimmed } from './load/skim.ts';
import { loadStack, type Stack } from './load/stack.ts';
import { MERGE_RULES } from './rules.ts';
import { mergeRegistrations } from './services.ts';
import { TABLE_VERSION } from './table/table.ts';

export const phpstan: Preset = { resolve, listEntries: listEntryChoices };

async function resolve(project: Project, given: ResolveOptions): Promise<PhpstanResolution> {
  const options = await chooseEntry(project, given);
  const entry =
    options.entry === undefined
      ? await defaultConfig(project)
      : (within(project.root, options.entry) ?? normalize(options.entry));
  const context = await createContext(project, options, entry);
  const { findings } = context;
  const stack = await loadStack(entry, context);
  const { layers, trees } = stack;
  const sections = [...stack.sections.values()];

  const merged = mergeLayers(layers, MERGE_RULES);
  const names = withInternalParameters(merged);
  const expanded = expandParameters(merged, names, context);
  const root = settleExcludePaths(expanded.kind === 'array' ? expanded : merged, findings);
  const registrations = mergeRegistrations(sections, names, context);
  const declared = declaredSchema(trees, context);
  const { schema } = declared;

  checkSections(sections, schema, context);
  await checkParameters(root, declared, stack, context);
  checkMarks(root, new Set<Key>(registrations.services.map(({ key }) => key)), findings);
  if (entry === null)
    findings.add([
      fileProblem(
        null,
        'This folder has no PHPStan config file, so PHPStan would run level 0 with its defaults.',
        'note',
      ),
    ]);
  else await checkUnusedFiles(entry, layers, context);
  noteRelease(context);
  const { note } = findings.notInstalled;
  if (note) findings.add([note]);

  // A problem in an entry that stands in for others has to be told for each of them, in its own place.
  const hasProblem = (file: ConfigFile): boolean => findings.problems.some((each) => each.file === file.layer.file);
  const skimmed = trees.flatMap(inMergeOrder).filter((file) => isSkimmed(file, options));
  if (skimmed.some(hasProblem)) return resolve(project, { ...given, skimmedBaselines: undefined });

  return {
    preset: 'phpstan',
    layers,
    root,
    problems: findings.problems,
    uncertain: findings.uncertain,
    entry: entry ?? undefined,
    describe: describer(context.table.rows, schema, layers),
    phpstan: { ...registrations, schema, isIncomplete: findings.isIncomplete },
  };
}

/** Where the folder has no config under a usual name, the first that is found elsewhere is meant. */
async function chooseEntry(project: Project, options: ResolveOptions): Promise<ResolveOptions> {
  const { entry, folder } = options;
  if (entry !== undefined) return options;
  if (folder) return { ...options, entry: (await entryIn(project.tree, folder)) ?? undefined };
  if (project.isPartial || (await defaultConfig(project)) !== null) return options;
  const configs = await listConfigs(project.tree);
  const found = configs.find((config) => config.folder === '') ?? configs[0];
  return found ? { ...options, entry: found.file, folder: found.folder } : options;
}

/** A config may refer to these, though their values depend on how PHPStan is started. */
function withInternalParameters(parameters: ConfigArray): ConfigArray {
  const unknown: ConfigNode = {
    ...provenanceOf(builtInNode(FIXED_LAYER, null)),
    kind: 'unknown',
    reason: 'It depends on how PHPStan is started.',
  };
  return {
    ...parameters,
    entries: [...INTERNAL_PARAMETERS.map((name) => entryOf(name, unknown)), ...parameters.entries],
  };
}

async function checkParameters(
  root: ConfigArray,
  declared: DeclaredSchema,
  { trees, early }: Stack,
  context: Context,
): Promise<void> {
  const isOn = (...path: Key[]): boolean | undefined => {
    const node = nodeAt(root, ...path);
    return node?.kind === 'scalar' ? Boolean(node.value) : undefined;
  };
  if (isOn('__validate') ?? true) {
    checkTypes(root, declared, context);
    checkIgnoreEntries(ignoreSettings({ root }).entries, context.findings);
    checkPhpVersionRange(root, context);
    // PHPStan 1.12 checks these paths under bleeding edge only.
    if (isOn('featureToggles', 'noImplicitWildcard') ?? true) await checkMatchedPaths(root, context);
  }
  checkHasRules(root, trees.at(-1)?.layer, context);
  checkSurprises(root, context);
  await checkLoadedFiles(root, early.paths, context);
}

function noteRelease({ installation: { series, version, toldBy }, findings }: Context): void {
  const shown = series === '2.2' || series === '2.3' ? `the source of ${series}` : TABLE_VERSION;
  if (series === '1.12') {
    findings.doubt(`PHPStan ${version ?? '1.x'} is shown with the defaults of 1.12.0, and a few may differ.`);
  } else if (version !== null && version !== TABLE_VERSION) {
    findings.doubt(
      `${toldBy} names PHPStan ${version}. The defaults shown are those of ${shown}, and a few may differ.`,
    );
  } else if (version === null && series !== '2.1') {
    findings.doubt(
      `No file names PHPStan's version. The defaults shown are those of ${series}, the newest that ${toldBy} allows.`,
    );
  }
}
