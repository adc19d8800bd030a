/** A folder may hold several configs: PHPStan's, an application's, and those of applications further down. */
import type { ResolveOptions } from '../config/model.ts';
import { dirname, join } from '../files/paths.ts';
import type { Project } from '../files/project.ts';
import { subTree } from '../files/sub-tree.ts';
import { readComposer } from '../php/project/composer.ts';
import { defaultConfig, type FoundConfig, listConfigs, listFolders } from '../phpstan/entries.ts';
import { configFolderOf } from './common/folders.ts';
import { type Detection, detectApplication } from './detect-application.ts';
import { presetLabel, type PresetName } from './registry.ts';

export interface Part {
  preset: PresetName;
  /** The preset's label, or the name of a framework that is not supported. */
  label: string;
  /** PHPStan's config file, or the application's folder; empty for an application at the top. */
  place: string;
  reason: string;
  /** Its files can only be read as `plain`, which is not how its framework merges them. */
  isUnsupported: boolean;
  /** With `preset`, the options that choose it. They are empty where detection needs no help. */
  folder: string;
  entry: string;
}

/** Folders whose applications are there to be tested or read about. */
const NO_APPLICATION = /(?:^|\/)(?:tests?|fixtures?|stubs?|docs?|templates?|resources|environments|e2e)(?:\/|$)/i;

export function inFolder(project: Project, folder: string): Project {
  return folder === ''
    ? project
    : { ...project, tree: subTree(project.tree, folder), root: join(project.root, folder) };
}

export function optionsOfPart({ preset, folder, entry }: Part): ResolveOptions {
  return { preset, folder: folder || undefined, entry: entry || undefined };
}

/** Every part, in the order of `findParts`. */
export async function listParts(project: Project): Promise<Part[]> {
  const parts: Part[] = [];
  for await (const part of findParts(project)) parts.push(part);
  return parts;
}

/** The parts, the one to show first at the start. Sub-folders are walked only for whoever asks that far. */
export async function* findParts(project: Project): AsyncGenerator<Part> {
  const usual = await defaultConfig(project);
  if (usual !== null) yield { ...phpstanPart({ file: usual, reason: `${usual} is there`, folder: '' }), entry: '' };
  const top = await applicationParts(project, '');
  yield* top.filter(({ isUnsupported }) => !isUnsupported);
  const phpstanParts = (await listConfigs(project.tree)).filter(({ file }) => file !== usual).map(phpstanPart);
  yield* phpstanParts.filter(({ folder }) => folder === '');
  yield* top.filter(({ isUnsupported }) => isUnsupported);
  const folder = top.length === 0 ? await configFolderOf(project.tree) : '';
  const plain = folder === '' ? [] : [{ ...PLAIN, place: folder }];
  // A config folder beside no composer.json is as likely the web server's, and then an application below comes first.
  const isPhpProject = (await project.tree.kind('composer.json')) !== null;
  if (isPhpProject) yield* plain;
  const isNamedAtTop = (part: Part) => part.isUnsupported && top.some(({ label }) => label === part.label);
  yield* (await applicationsBelow(project)).filter((part) => !isNamedAtTop(part));
  if (!isPhpProject) yield* plain;
  yield* phpstanParts.filter((part) => part.folder !== '');
}

const PLAIN: Part = {
  preset: 'plain',
  label: presetLabel('plain'),
  place: '',
  reason: 'no framework was recognised',
  isUnsupported: false,
  folder: '',
  entry: '',
};

function phpstanPart({ file, reason, folder }: FoundConfig): Part {
  return {
    preset: 'phpstan',
    label: presetLabel('phpstan'),
    place: file,
    reason,
    isUnsupported: false,
    folder,
    entry: file,
  };
}

async function applicationParts(project: Project, folder: string): Promise<Part[]> {
  const toPart = ({ preset, reason, unsupported }: Detection): Part => ({
    preset,
    label: unsupported ?? presetLabel(preset),
    place: folder,
    reason: folder === '' ? reason : `in ${folder}, ${reason}`,
    isUnsupported: unsupported !== undefined,
    folder,
    entry: '',
  });
  return (await detectApplication(inFolder(project, folder))).map(toPart);
}

/** Composer projects in sub-folders. One with no config of its own is a library, even if it requires a framework. */
async function applicationsBelow(project: Project): Promise<Part[]> {
  const parts: Part[] = [];
  for (const { folder, files } of await listFolders(project.tree)) {
    const isProject = files.includes('composer.json') || files.includes('wp-config.php');
    if (folder === '' || !isProject || NO_APPLICATION.test(folder)) continue;
    const found = await applicationParts(project, folder);
    const { tree } = inFolder(project, folder);
    const hasConfig =
      (await configFolderOf(tree)) !== '' || (await tree.kind('common/config')) || files.includes('artisan');
    const isStarted = (await Promise.all(ENTRY_POINTS.map((path) => tree.kind(path)))).some(Boolean);
    const isLibrary = !isStarted && (await readComposer(tree)).type !== 'project' && (await tree.kind('src')) !== null;
    parts.push(...found.filter(({ isUnsupported }) => !isLibrary && (hasConfig || isUnsupported)));
  }
  return parts;
}

/** What an application has and a package for it has not. */
const ENTRY_POINTS = [
  '.env',
  '.env.example',
  'artisan',
  'spark',
  'yii',
  'bin/console',
  'public',
  'web',
  'www',
  'webroot',
];

/**
 * Tells what a folder that the user names is: an application, or the config folder of the nearest one around it.
 * `configFolder` is relative to `application`.
 */
export async function placeFolder(
  { tree }: Project,
  named: string,
): Promise<{ application: string; configFolder?: string }> {
  const isApplication = async (folder: string) => (await tree.kind(join(folder, 'composer.json'))) !== null;
  if (named === '' || (await isApplication(named)) || (await configFolderOf(subTree(tree, named))) !== '')
    return { application: named };
  let application = dirname(named);
  while (application !== '' && !(await isApplication(application))) application = dirname(application);
  return { application, configFolder: application === '' ? named : named.slice(application.length + 1) };
}
