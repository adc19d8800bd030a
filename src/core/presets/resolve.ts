import { fileProblem, type Problem, ProblemError } from '../base/problem.ts';
import type { EntryChoice, Preset, Resolution, ResolveOptions } from '../config/model.ts';
import { emptyRoot } from '../config/nodes.ts';
import { isAbsolute, join, normalize, relative, within } from '../files/paths.ts';
import type { Project } from '../files/project.ts';
import { entryIn } from '../phpstan/entries.ts';
import { configFolderOf } from './common/folders.ts';
import { detectApplication } from './detect-application.ts';
import { seenFromAbove } from './from-above.ts';
import { withNoteOnLinks } from './links.ts';
import { LOADERS } from './loaders.ts';
import { findParts, inFolder, placeFolder } from './parts.ts';
import { isPresetName, PRESET_NAMES } from './registry.ts';

export async function resolveConfig(project: Project, given: ResolveOptions = {}): Promise<Resolution> {
  return withNoteOnLinks(project, await resolvePart(project, given));
}

async function resolvePart(project: Project, given: ResolveOptions): Promise<Resolution> {
  const named =
    given.folder === undefined ? undefined : (within(project.root, given.folder) ?? normalize(given.folder));
  if (named !== undefined && !(await isFolderOf(project, named)))
    return refusal(given.preset ?? 'plain', fileProblem(null, `There is no folder ${named} in this project.`));
  const options = await choosePart(project, { ...given, folder: named });
  const { preset = 'plain', folder = '' } = options;
  try {
    if (preset === 'phpstan') return await (await loadPreset(preset)).resolve(project, options);
    const { application, configFolder } = await placeFolder(project, folder);
    const entry =
      options.entry === undefined || application === '' ? options.entry : relative(application, options.entry);
    const resolution = await resolveApplication(inFolder(project, application), {
      ...options,
      entry,
      folder: configFolder,
    });
    return application === '' ? resolution : { ...seenFromAbove(resolution, application), folder: application };
  } catch (error) {
    if (error instanceof ProblemError) return refusal(preset, error.problem);
    throw error;
  }
}

async function isFolderOf({ tree }: Project, path: string): Promise<boolean> {
  return !isAbsolute(path) && !/^\.\.(?:\/|$)/.test(path) && (path === '' || (await tree.kind(path)) === 'folder');
}

/** With no preset, the folder's framework is one that we do not know, or none at all. */
async function resolveApplication(project: Project, options: ResolveOptions): Promise<Resolution> {
  const { preset = 'plain' } = options;
  const [detected] = preset === 'plain' ? await detectApplication(project) : [];
  const name = detected?.unsupported;
  if (name === undefined) return (await loadPreset(preset)).resolve(project, options);
  if (options.preset === undefined && options.entry === undefined) {
    const message = `${name} is not supported (${detected?.reason}), so nothing is merged. The preset plain shows its files.`;
    return { ...refusal('plain', fileProblem(null, message, 'warning')), unsupported: name };
  }
  const resolution = await (await loadPreset('plain')).resolve(project, options);
  const message = `${name} is not supported. Its files are merged as plain files, which is not how ${name} reads them.`;
  return { ...resolution, problems: [fileProblem(null, message, 'warning'), ...resolution.problems] };
}

/** Relative to the project, also for an application in `folder`. */
export async function listEntries(project: Project, preset: string, folder = ''): Promise<EntryChoice[]> {
  const application = preset === 'phpstan' ? '' : folder;
  const choices = (await (await loadPreset(preset)).listEntries?.(inFolder(project, application))) ?? [];
  return choices.map((choice) => ({ ...choice, file: join(application, choice.file) }));
}

function loadPreset(name: string): Promise<Preset> {
  if (isPresetName(name)) return LOADERS[name]();
  throw new Error(`There is no preset named ${name}. The presets are ${PRESET_NAMES.join(', ')}.`);
}

const APPLICATION_ENTRY = /^(?!.*stan)(?:.*\/)?(?:index[\w-]*\.php|bootstrap\.php|yii\w*|console|config\/.*)$/i;

/** Fills in the preset and the folder. A project may have several parts, and the other options tell which is meant. */
async function choosePart(project: Project, options: ResolveOptions): Promise<ResolveOptions> {
  const { preset, folder, entry, env, level } = options;
  if (preset === 'phpstan' || preset === 'plain') return options;
  if (preset === undefined && (level !== undefined || /\.neon(?:\.dist)?$/i.test(entry ?? '')))
    return { ...options, preset: 'phpstan' };
  if (folder !== undefined) return preset === undefined ? detectIn(project, options, folder) : options;
  // A preset that is named applies to the config at the top, if there is any.
  if (preset !== undefined && (await configFolderOf(project.tree)) !== '') return options;
  const mayBePhpstan = env === undefined && !APPLICATION_ENTRY.test(entry ?? '');
  for await (const part of findParts(project)) {
    const isMeant = preset === undefined ? part.preset !== 'phpstan' || mayBePhpstan : part.preset === preset;
    const holdsEntry = entry === undefined || part.folder === '' || within(part.folder, entry) !== null;
    if (!isMeant || !holdsEntry) continue;
    const chosen = { preset: part.isUnsupported ? undefined : part.preset, folder: part.folder || undefined };
    return { ...options, ...chosen, entry: entry ?? (part.entry || undefined) };
  }
  return options;
}

async function detectIn(project: Project, options: ResolveOptions, folder: string): Promise<ResolveOptions> {
  const { application, configFolder } = await placeFolder(project, folder);
  const [detected] = await detectApplication(inFolder(project, application), configFolder);
  if (detected) return { ...options, preset: detected.unsupported ? undefined : detected.preset };
  return (await entryIn(project.tree, folder)) === null ? options : { ...options, preset: 'phpstan' };
}

function refusal(preset: string, problem: Problem): Resolution {
  return { preset, layers: [], root: emptyRoot(), problems: [problem], uncertain: [] };
}
