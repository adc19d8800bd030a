import type { EntryChoice } from '../config/model.ts';
import { readCachedSource } from '../config/source-cache.ts';
import type { FileTree } from '../files/file-tree.ts';
import { basename, join } from '../files/paths.ts';
import type { Project } from '../files/project.ts';

/** PHPStan reads the first of these that exists, and only that one. */
export const ENTRY_NAMES = [
  '.phpstan.neon',
  'phpstan.neon',
  '.phpstan.neon.dist',
  'phpstan.neon.dist',
  '.phpstan.dist.neon',
  'phpstan.dist.neon',
];

export async function discoverEntry(tree: FileTree, folder = ''): Promise<string | null> {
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

/** The entry to use when none is named. Files opened one by one need not have any of the usual names. */
export async function defaultEntry({ tree, isPartial }: Project): Promise<string | null> {
  const discovered = await discoverEntry(tree);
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
const SKIPPED_FOLDER = /^(?:vendor|node_modules|var|storage|cache|\.(?!github$|config$|ci$|phpstan$).*)$/;

/** Every file that could be PHPStan's entry, nearest first. The search is shallow and enters no dependency folder. */
export async function listEntryChoices({ tree, isPartial }: Project): Promise<EntryChoice[]> {
  const choices: EntryChoice[] = [];
  let folders = [''];
  for (let depth = 0; depth <= MAX_DEPTH; depth++) {
    const listings = await Promise.all(
      folders.map(async (folder) => ({
        folder,
        entries: ((await tree.list(folder)) ?? []).toSorted((a, b) => (a.name < b.name ? -1 : 1)),
      })),
    );
    for (const { folder, entries } of listings) {
      const files = entries.filter(({ kind }) => kind === 'file').map(({ name }) => name);
      const first = ENTRY_NAMES.find((name) => files.includes(name));
      const others = files.filter(
        (name) =>
          name !== first &&
          isNeonName(name) &&
          !isBaselineName(name) &&
          (isPartial || /stan/i.test(join(folder, name))),
      );
      const where =
        folder === ''
          ? 'PHPStan finds this one by itself'
          : files.includes('composer.json')
            ? `The package ${folder}`
            : `The config of ${folder}`;
      if (first !== undefined) choices.push({ file: join(folder, first), reason: where });
      choices.push(
        ...others.map((name) => ({
          file: join(folder, name),
          reason: 'Used only when -c names it or a file includes it',
        })),
      );
    }
    folders = listings
      .flatMap(({ folder, entries }) =>
        entries
          .filter(({ name, kind }) => kind === 'folder' && !SKIPPED_FOLDER.test(name))
          .map(({ name }) => join(folder, name)),
      )
      .slice(0, MAX_FOLDERS);
  }
  return choices;
}
