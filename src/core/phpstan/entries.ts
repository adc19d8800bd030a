import type { EntryChoice } from '../config/model.ts';
import { readCachedSource } from '../config/source-cache.ts';
import type { FileTree } from '../files/file-tree.ts';
import { basename, dirname, join } from '../files/paths.ts';
import type { Project } from '../files/project.ts';
import { listNamedConfigs } from './named-in-scripts.ts';

/** PHPStan reads the first of these that exists, and only that one. */
export const ENTRY_NAMES = [
  '.phpstan.neon',
  'phpstan.neon',
  '.phpstan.neon.dist',
  'phpstan.neon.dist',
  '.phpstan.dist.neon',
  'phpstan.dist.neon',
];

/** The config that PHPStan finds by itself when it runs in `folder`. */
export async function entryIn(tree: FileTree, folder = ''): Promise<string | null> {
  for (const name of ENTRY_NAMES) {
    if ((await tree.kind(join(folder, name))) === 'file') return join(folder, name);
  }
  return null;
}

export function isNeonName(path: string): boolean {
  return /\.neon(?:\.dist)?$/i.test(path);
}

export function isBaselineName(path: string): boolean {
  return /baseline.*\.neon$|phpstan.*baseline.*\.php$/i.test(basename(path));
}

/**
 * The config that PHPStan is run with from the project's folder: the one that it finds, else one that a script of
 * the project names, else the only one that there is. Null if there is none, or no telling which.
 */
export async function discoverEntry(tree: FileTree): Promise<string | null> {
  const usual = (await entryIn(tree)) ?? (await listNamedConfigs(tree))[0]?.file;
  if (usual !== undefined) return usual;
  const [only, ...others] = (await listConfigs(tree)).filter(({ folder }) => folder === '');
  return only && others.length === 0 ? only.file : null;
}

export interface FoundConfig extends EntryChoice {
  /** The folder that PHPStan is run from: that of the package which the config belongs to. */
  folder: string;
}

/** Configs in such folders are there to be tested or read about. */
const NOT_THE_PROJECTS = /(?:^|\/)(?:_?fixtures?|examples?|e2e|data|stubs?|docs?|demos?|templates?|resources)\//i;

/** Every config that stands by itself, nearest first. A file that another includes is only a part of that one. */
export async function listConfigs(tree: FileTree): Promise<FoundConfig[]> {
  const named = await listNamedConfigs(tree);
  const choices = (await listEntryChoices({ tree })).filter(({ file }) => !NOT_THE_PROJECTS.test(file));
  const texts = await Promise.all(
    choices.map(async ({ file }) => (await readCachedSource(tree, file).catch(() => null))?.source.text ?? ''),
  );
  const included = new Set(choices.flatMap(({ file }, index) => includedBy(file, texts[index] ?? '')));
  const configs: FoundConfig[] = named.map((choice) => ({ ...choice, folder: '' }));
  for (const [index, { file }] of choices.entries()) {
    if (configs.some((config) => config.file === file)) continue;
    const isUsual = file === (await entryIn(tree, dirname(file)));
    const looksWhole = !included.has(file) && /^\s+(?:level|paths):/m.test(texts[index] ?? '');
    if (!isUsual && (ENTRY_NAMES.includes(basename(file)) || !looksWhole)) continue;
    const isPackage = (await tree.kind(join(dirname(file), 'composer.json'))) !== null && !TOOL_FOLDER.test(file);
    configs.push({ file, reason: `${file} is there`, folder: isPackage ? dirname(file) : '' });
  }
  return configs;
}

/** A composer.json here only installs the tools, which still run from the top. */
const TOOL_FOLDER = /^\.?(?:tools|dev-tools|vendor-bin|build|ci)\//;

function includedBy(file: string, text: string): string[] {
  return Array.from(text.matchAll(/^[ \t]*-[ \t]*['"]?([\w./-]+\.(?:neon|dist))/gm), ([, path = '']) =>
    join(dirname(file), path),
  );
}

/** The config of this very folder. Files opened one by one need not have any of the usual names. */
export async function defaultConfig({ tree, isPartial }: Project): Promise<string | null> {
  const discovered = await entryIn(tree);
  if (discovered !== null) return discovered;
  const names = ((await tree.list('')) ?? [])
    .map(({ name }) => name)
    .filter((name) => isNeonName(name) || isBaselineName(name));
  if (!isPartial)
    return ENTRY_NAMES.flatMap((wanted) => names.filter((name) => name.toLowerCase() === wanted))[0] ?? null;
  const texts = await Promise.all(names.map(async (name) => (await readCachedSource(tree, name))?.source.text ?? ''));
  const outermost = names.filter((name, index) => !texts.some((text, other) => other !== index && text.includes(name)));
  return outermost.find((name) => !isBaselineName(name)) ?? outermost[0] ?? names[0] ?? null;
}

const MAX_DEPTH = 3;
const MAX_FOLDERS = 2000;
const SKIPPED_FOLDER =
  /^(?:vendor|node_modules|var|storage|cache|\.(?!github$|config$|ci$|phpstan$|tools$|build$|qa$|dev$).*)$/;

export interface Listing {
  folder: string;
  files: string[];
}

/** The folders near the top with the names of their files, nearest first. It enters no dependency folder. */
export async function listFolders(tree: FileTree): Promise<Listing[]> {
  const listings: Listing[] = [];
  let folders = [''];
  for (let depth = 0; depth <= MAX_DEPTH; depth++) {
    const lists = await Promise.all(
      folders.map(async (folder) => ({ folder, entries: (await tree.list(folder)) ?? [] })),
    );
    folders = [];
    for (const { folder, entries } of lists) {
      const namesOf = (wanted: string) => entries.flatMap(({ name, kind }) => (kind === wanted ? name : [])).toSorted();
      listings.push({ folder, files: namesOf('file') });
      folders.push(...namesOf('folder').flatMap((name) => (SKIPPED_FOLDER.test(name) ? [] : join(folder, name))));
    }
    folders = folders.slice(0, MAX_FOLDERS);
  }
  return listings;
}

/** Every file that could be PHPStan's entry, nearest first. */
export async function listEntryChoices({
  tree,
  isPartial,
}: Pick<Project, 'tree' | 'isPartial'>): Promise<EntryChoice[]> {
  const choices: EntryChoice[] = [];
  for (const { folder, files } of await listFolders(tree)) {
    const first = ENTRY_NAMES.find((name) => files.includes(name));
    const owner = files.includes('composer.json') ? `The package ${folder}` : `The config of ${folder}`;
    if (first !== undefined)
      choices.push({ file: join(folder, first), reason: folder === '' ? 'PHPStan finds this one by itself' : owner });
    for (const file of files.filter((name) => name !== first).map((name) => join(folder, name))) {
      if (isNeonName(file) && !isBaselineName(file) && (isPartial || /stan/i.test(file)))
        choices.push({ file, reason: 'Used only when -c names it or a file includes it' });
    }
  }
  const named = (await listNamedConfigs(tree)).filter(({ file }) => !choices.some((choice) => choice.file === file));
  return [...choices, ...named];
}
