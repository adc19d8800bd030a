import { cached } from '../../core/base/memo.ts';
import { loadSet } from '../../core/baseline/read/load.ts';
import { type ConfigChoice, loadProject } from '../../core/baseline/read/project.ts';
import type { BaselineSet } from '../../core/baseline/set.ts';
import { memoryTree } from '../../core/files/memory-tree.ts';
import { decodeText } from '../../core/files/text.ts';
import { ENTRY_NAMES } from '../../core/phpstan/entries.ts';
import { savedProject } from '../config/resolved.ts';
import type { LooseFile, Workspace } from '../workspace.ts';
import { withConfigOfRun } from './config-of-run.ts';

/** A baseline that the user can choose: the project's, or a loose file with what it includes. */
export interface BaselineSource {
  key: string;
  label: string;
  set: BaselineSet;
  /** Whether its config or folder tells where it lay. */
  isPlaced: boolean;
}

export const PROJECT_KEY = 'project';

const mayHoldEntries = ({ name, bytes }: LooseFile): boolean =>
  /\.(?:neon|php|dist)$/i.test(name) && /ignoreErrors|includes/.test(decodeText(bytes).text);

/** The project first, then loose files in the order that they were opened. */
export const loadSources = cached(async (workspace: Workspace, config: ConfigChoice): Promise<BaselineSource[]> => {
  if (!workspace.project) return [];
  const { hasFolder, files } = workspace;
  // The Config view asks for the same files and folders.
  const project = savedProject(workspace);
  const sources: BaselineSource[] = [];
  const covered = new Set<string>();
  if (hasFolder || files.some(({ name }) => ENTRY_NAMES.includes(name))) {
    const set = await loadProject(project, await withConfigOfRun(workspace, config));
    const isPlaced = hasFolder && set.files.some(({ role }) => role === 'config');
    if (set.files.length + set.problems.length > 0)
      sources.push({ key: PROJECT_KEY, label: 'This project', set, isPlaced });
    if (!hasFolder) for (const path of set.saved.keys()) covered.add(path);
  }

  const tree = memoryTree(Object.fromEntries(files.map(({ name, bytes }) => [name, bytes])));
  const loose: BaselineSource[] = [];
  // Loaders come first, so that their parts are not read twice.
  const loaders = files.filter((file) => file.kind === 'config' && mayHoldEntries(file));
  for (const { name, kind } of [...loaders, ...files.filter((file) => file.kind === 'baseline')]) {
    if (covered.has(name)) continue;
    const set = await loadSet(tree, [name], { root: project.root, phpVersion: config.phpVersion });
    if (kind === 'config' && set.files.every(({ items, role }) => items.length === 0 && role !== 'baseline')) continue;
    for (const path of set.saved.keys()) if (path !== name) covered.add(path);
    loose.push({ key: `file:${name}`, label: name, set, isPlaced: false });
  }
  return [
    ...sources,
    ...files.flatMap(({ name }) => (covered.has(name) ? [] : loose.filter(({ label }) => label === name))),
  ];
}, 2);

export async function loadSource(
  workspace: Workspace,
  key: string,
  config: ConfigChoice = {},
): Promise<BaselineSource | undefined> {
  const sources = await loadSources(workspace, config);
  return sources.find((source) => source.key === key) ?? sources.at(-1);
}
