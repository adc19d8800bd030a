import { fileProblem } from '../../core/base/problem.ts';
import { resolveRequest } from '../../core/config-view/resolved.ts';
import { formatKeyPath, lookUp } from '../../core/config/key-path.ts';
import type { ConfigNode, Resolution } from '../../core/config/model.ts';
import { emptyRoot, nodeAt } from '../../core/config/nodes.ts';
import { listOrigins } from '../../core/config/origins.ts';
import { NodeJson, writeJson } from '../../core/php/write-json.ts';
import type { PresetName } from '../../core/presets/registry.ts';
import { resolveConfig } from '../../core/presets/resolve.ts';
import type { Key } from '../../core/tree/node.ts';
import { openProject, print, reportProblems } from '../io.ts';
import { printJsonText } from '../terminal.ts';
import { describeParts } from './parts.ts';
import { formatKey, formatOverview } from './text.ts';

export interface ConfigOptions {
  preset?: PresetName;
  env?: string;
  service?: string;
  folder?: string;
  entry?: string;
  var?: Record<string, string>;
  php?: number;
  level?: string;
  root?: string;
  key?: Key[];
  expect?: string;
  since?: string;
  all?: boolean;
  reveal?: boolean;
  json?: boolean;
}

export async function showConfig(dir: string, options: ConfigOptions): Promise<void> {
  const { env, folder, entry, level, key = [] } = options;
  const project = await openProject(dir, options.root);
  const expect = options.expect === undefined ? undefined : await import('./expect.ts');
  const preset = options.preset ?? (await expect?.presetToCheck(project, options));
  // The overview only counts the items of a long list.
  const isOverview = key.length === 0 && !(options.json || options.all || options.since || options.expect);
  const resolveOptions = {
    preset,
    env,
    folder,
    entry,
    level,
    service: options.service,
    variables: options.var,
    phpVersion: options.php,
    skimmedBaselines: isOverview ? ('all' as const) : undefined,
  };
  const request = { options: resolveOptions, drafts: {}, reveal: options.reveal ?? false };
  const checked = await expect?.checkFile(options.expect!, project, request);
  if (checked === null) return;
  const resolution = options.reveal
    ? await resolveConfig(project, resolveOptions)
    : (await resolveRequest(project, request)).shown;
  const chosen = choose(resolution, key);
  const parts = await describeParts(project, resolution);
  const whereElse = chosen ? '' : await parts.whereElse((other) => choose(other, key) !== null);
  const since =
    options.since === undefined
      ? null
      : await (
          await import('./since.ts')
        ).compareSince(dir, {
          revision: options.since,
          root: options.root,
          request: { ...request, options: { ...resolveOptions, preset: resolution.preset } },
          key: key.length > 0 && chosen ? [...chosen.under, ...chosen.path] : key,
          under: choose(resolution, [])?.under ?? [],
          showsAll: options.all === true || key.length > 0,
        });
  const problems = [
    ...(checked ?? resolution).problems,
    ...(since?.problems ?? []),
    ...(chosen || since?.json.changes.length
      ? []
      : [fileProblem(null, `There is no key ${formatKeyPath(key)}.${whereElse}`)]),
  ];

  if (options.json) {
    const values = chosen && new NodeJson(chosen.found);
    const origins = chosen ? listOrigins(chosen.found, chosen.path, resolution.variables) : [];
    printJsonText(
      writeJson({
        preset: resolution.preset,
        values,
        origins,
        bundles: resolution.preset === 'symfony' && key.length === 0 ? bundlesOf(resolution) : undefined,
        problems,
        checks: checked?.checks,
        ...since?.json,
        unsupported: resolution.unsupported,
        parts: parts.json,
        uncertain: resolution.uncertain.map(({ message }) => message),
      }),
    );
  } else if (checked) print(checked.text);
  else if (since) print(since.text);
  else if (key.length === 0) print(formatOverview(resolution, options.all ?? false, parts.text));
  else if (chosen) print(formatKey(resolution, chosen.found, [...chosen.under, ...chosen.path]));
  reportProblems(problems);
}

/** The settings of Symfony's bundles, which are no parameters and so no part of `values`. */
function bundlesOf({ root, variables }: Resolution) {
  const settings = { ...root, entries: root.entries.filter(({ key }) => key !== 'parameters' && key !== 'services') };
  return { values: new NodeJson(settings), origins: listOrigins(settings, [], variables) };
}

/** Symfony's and Nette's values are their parameters. Any other key is looked for among the other sections. */
function choose({ preset, root }: Resolution, key: Key[]): { found: ConfigNode; path: Key[]; under: Key[] } | null {
  for (const under of preset === 'symfony' || preset === 'nette' ? [['parameters'], []] : [[]]) {
    const hit = lookUp<ConfigNode>(nodeAt(root, ...under) ?? emptyRoot(), key, nodeAt);
    if (hit) return { ...hit, under };
  }
  return null;
}
