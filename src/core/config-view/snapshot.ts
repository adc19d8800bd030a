import { countOf } from '../base/numbers.ts';
import type { ShareOptions, ViewSnapshot } from '../base/view-snapshot.ts';
import type { ResolveOptions } from '../config/model.ts';
import type { Part } from '../presets/parts.ts';
import type { Key } from '../tree/node.ts';
import { findSetting } from './detail.ts';
import { type ConfigDocument, countKeys, forEachSetting, placeOfWritten, type Setting } from './document.ts';
import { type EnvironmentMatrix, filterEnvironments } from './environments.ts';
import { CONFIG_FIELDS, type ConfigFields, keyFilterOf } from './fields.ts';
import { countValues, filterKeys, type Match } from './filter.ts';
import { filterProblems } from './problems.ts';
import type { ConfigRequest } from './request.ts';
import type { Resolver } from './resolved.ts';
import { projectSubject, type Subject } from './subject.ts';
import { filterVariables, type VariableMatrix } from './variable-matrix.ts';
import { withoutBaselineEntries } from './without-baseline.ts';

export const SNAPSHOT_VERSION = 1;

export interface ConfigSnapshot {
  version: typeof SNAPSHOT_VERSION;
  document: ConfigDocument;
  environments: EnvironmentMatrix | null;
  variables: VariableMatrix | null;
  sources: { file: string; text: string; isMasked: boolean }[];
  /** The project's parts, where there are several. The one without a config of its own is this snapshot's. */
  parts?: SharedPart[];
}

export interface SharedPart {
  part: Part;
  config?: Omit<ConfigSnapshot, 'parts'>;
}

/** The part that the options choose, or else the snapshot's own. */
export function sharedPartFor({ parts = [] }: ConfigSnapshot, options: ResolveOptions): SharedPart | undefined {
  const { preset, folder = '', entry = '' } = options;
  const chosen = parts.find(({ part }) => part.preset === preset && part.folder === folder && part.entry === entry);
  return chosen ?? parts.find(({ config }) => !config);
}

/** Whether secrets leave is for `options` to say, not for whether they are revealed on the page. */
export async function snapshotRequest(
  resolve: Resolver,
  shown: ConfigRequest,
  fields: ConfigFields,
  options: ShareOptions,
  baselineFiles: readonly string[] = [],
  earlier?: Resolver,
): Promise<ViewSnapshot | null> {
  const request = { ...shown, reveal: options.secrets };
  const q = options.secrets ? fields.q : (await resolve(request)).secrets.maskText(fields.q);
  const subject = await projectSubject(resolve, request, earlier);
  const document = withoutBaselineEntries(subject.document, baselineFiles);
  return snapshotSubject({ ...subject, document }, { ...fields, q }, options);
}

/** Null where there is no config to share. */
export async function snapshotSubject(
  subject: Subject,
  chosen: ConfigFields,
  options: ShareOptions,
): Promise<ViewSnapshot | null> {
  const { document } = subject;
  if (document.layers.every(({ kind }) => kind === 'built-in')) return null;
  const fields = {
    ...chosen,
    mode: ['environments', 'variables', 'problems'].includes(chosen.mode) ? chosen.mode : 'keys',
  };
  const { mode, q } = fields;
  const { unfiltered } = options;

  let environments = unfiltered || mode === 'environments' ? ((await subject.environments?.()) ?? null) : null;
  let variables = unfiltered || mode === 'variables' ? subject.variables : null;
  let { problems } = document;
  const wanted = new Set<Setting>();
  if (unfiltered) wanted.add(document.root);
  else {
    environments &&= { ...environments, rows: filterEnvironments(environments, q, fields.differing === '1') };
    variables &&= { ...variables, rows: filterVariables(variables, q, fields.flag) };
    if (mode === 'problems') problems = filterProblems(problems, q);
    if (mode === 'keys') addMatches(filterKeys(document, keyFilterOf(fields)), wanted);
    const used = variables?.rows.flatMap(({ uses }) => uses.flatMap(({ key }) => key ?? [])) ?? [];
    for (const key of [fields.key, ...used, ...(environments?.rows.map((row) => row.key) ?? [])]) {
      const hit = findSetting(document.root, key);
      if (hit) wanted.add(hit.found);
    }
  }
  const selectedProblem = fields.problem === '' ? -1 : problems.indexOf(document.problems[Number(fields.problem)]!);
  fields.problem = selectedProblem === -1 ? '' : String(selectedProblem);

  const root = prune(document.root, [], wanted, subject, false) ?? { ...document.root, children: [] };
  const data: ConfigSnapshot = {
    version: SNAPSHOT_VERSION,
    document: { ...document, root, problems },
    environments,
    variables,
    sources: [],
  };
  for (const file of options.source ? filesNamedIn(data, fields.layer) : []) {
    const source = await subject.source(file);
    if (source) data.sources.push({ file, ...source });
  }
  const changedFields = Object.entries(fields).filter(
    ([name, value]) => value !== CONFIG_FIELDS[name as keyof ConfigFields],
  );
  return {
    data,
    fields: Object.fromEntries(changedFields),
    contents: listContents(data, options),
    extent: describeKeys(data),
  };
}

function addMatches({ children }: Match, wanted: Set<Setting>): void {
  for (const match of children) {
    if (match.children.length === 0) wanted.add(match.setting);
    else addMatches(match, wanted);
  }
}

/** What is wanted with all that is below it, and the keys on the way there. */
function prune(
  setting: Setting,
  path: Key[],
  wanted: Set<Setting>,
  subject: Subject,
  isInside: boolean,
): Setting | null {
  const isWhole = isInside || wanted.has(setting);
  const children = setting.children?.flatMap(
    (child) => prune(child, [...path, child.key], wanted, subject, isWhole) ?? [],
  );
  if (!isWhole && !children?.length) return null;
  // The items of a list would each repeat what is said of the list.
  const facts =
    setting.facts ??
    (path.length > 0 && path.every((key) => typeof key === 'string') ? subject.facts(path) : undefined);
  const kept = { ...setting, children, facts };
  if (isWhole || countValues(kept) === countValues(setting)) return kept;
  // The history of an array quotes all of it, the keys that were filtered out included.
  const history = setting.history?.map((step) =>
    step.value.type === 'array' ? { ...step, value: { ...step.value, text: '[…]' } } : step,
  );
  return {
    ...kept,
    history,
    chain: undefined,
    change: setting.change?.kind === 'changed' ? undefined : setting.change,
    facts: facts && { ...facts, default: null },
  };
}

function filesNamedIn({ document, variables }: ConfigSnapshot, selectedLayer: string): string[] {
  const places: { file: string | null; line: number | null }[] = [...document.problems];
  forEachSetting(document.root, (setting) => {
    if (setting.children?.length) return;
    places.push(
      ...[setting, ...(setting.history ?? [])].map(placeOfWritten),
      ...(setting.chain ?? []).flatMap(({ place }) => place ?? []),
    );
  });
  const files = [
    ...places.map(({ file, line }) => (line === null ? null : file)),
    ...(variables?.columns.map(({ file }) => file) ?? []),
    document.layers.find(({ id }) => id === selectedLayer)?.file,
  ];
  return [...new Set(files)].filter((file) => typeof file === 'string');
}

function describeKeys({ document: { root } }: ConfigSnapshot): string {
  return countOf(countKeys(root), 'config key');
}

function listContents(data: ConfigSnapshot, { secrets }: ShareOptions): string[] {
  const { environments, variables, sources } = data;
  const { layers, problems } = data.document;
  return [
    `${describeKeys(data)} with history, ${secrets ? 'secrets included' : 'secrets masked'}`,
    `The names of ${countOf(layers.length, 'layer')}`,
    environments &&
      `${countOf(environments.rows.length, 'key')} in ${countOf(environments.columns.length, 'environment')}`,
    variables && countOf(variables.rows.length, 'environment variable'),
    problems.length > 0 && countOf(problems.length, 'config problem'),
    sources.length > 0 && `The source of ${countOf(sources.length, 'config file')}`,
  ].filter((line) => typeof line === 'string');
}

export function snapshotAsSubject({ document, environments, variables, sources }: ConfigSnapshot): Subject {
  return {
    document,
    variables,
    environments: environments && (async () => environments),
    facts: () => undefined,
    expression: () => undefined,
    source: async (file) => sources.find((source) => source.file === file) ?? null,
  };
}
