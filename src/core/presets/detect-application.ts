import { type FileTree, readSource } from '../files/file-tree.ts';
import { basename, extension, join } from '../files/paths.ts';
import type { Project } from '../files/project.ts';
import { readComposer } from '../php/project/composer.ts';
import { configFolderOf, filesBelow, filesIn, listVisible } from './common/folders.ts';
import type { Layout } from './layout.ts';
import { describePreset, PRESET_NAMES, type PresetName } from './registry.ts';
import { detectUnsupported } from './unsupported.ts';

export interface Detection {
  preset: PresetName;
  /** Such as `composer.json requires laravel/framework`. */
  reason: string;
  /** The name of a framework whose rules Strata does not know. The preset is then `plain`. */
  unsupported?: string;
}

const MAX_SAMPLES = 24;

/** The files that start an application, where its config folder does not tell the framework. */
const START_UP = ['app/Bootstrap.php', 'app/bootstrap.php', 'web/index.php', 'common/config/main.php'];

/** By composer.json if it names a library, since that is sure; else by the likeliest layout. */
export async function detectApplication(project: Project, configFolder?: string): Promise<Detection[]> {
  const { tree, isPartial = false } = project;
  const { require: required, requireDev } = await readComposer(tree);
  const unsupported = await detectUnsupported(tree, required);
  const named = PRESET_NAMES.flatMap((preset) => {
    const name = describePreset(preset).packages?.find((each) => each in required);
    return name === undefined || unsupported?.isBuiltOn === preset
      ? []
      : { preset, reason: `composer.json requires ${name}` };
  });
  if (named.length > 0) return named;
  if (unsupported) return [{ preset: 'plain', reason: unsupported.reason, unsupported: unsupported.name }];
  const folder = configFolder ?? (await configFolderOf(tree));
  const isLibrary = folder === '' && (await tree.kind('composer.json')) !== null;
  if (isLibrary) return [];
  const packages = Object.keys({ ...required, ...requireDev }).filter((name) => name.includes('/'));
  const mayBeLaravel =
    packages.length === 0 ||
    packages.some((name) => /laravel|illuminate|larastan|orchestra|statamic|october|winter/.test(name));
  const layout = { ...(await surveyLayout(tree, folder)), isPartial, mayBeLaravel };
  const marks = PRESET_NAMES.flatMap((preset) =>
    (describePreset(preset).marks ?? []).map((mark) => ({ ...mark, preset })),
  );
  for (const { preset, find } of marks.toSorted((a, b) => a.rank - b.rank)) {
    const reason = find(layout);
    if (reason) return [{ preset, reason }];
  }
  return [];
}

async function textOf(tree: FileTree, file: string): Promise<string> {
  return (await readSource(tree, file).catch(() => null))?.source.text ?? '';
}

async function surveyLayout(tree: FileTree, folder: string): Promise<Omit<Layout, 'isPartial' | 'mayBeLaravel'>> {
  const entries = await listVisible(tree, folder);
  const files = [...(await filesIn(tree, folder)), ...(await filesIn(tree, join(folder, 'packages')))].filter(
    (file) => /\.(?:php|json|ya?ml|ini|xml)$/i.test(file) && !/baseline|report|phpstan|-lock\b/i.test(basename(file)),
  );
  const samples = await Promise.all(
    [...files.slice(0, MAX_SAMPLES), '.env'].map(async (file) => ({ file, text: await textOf(tree, file) })),
  );
  const below = folder === '' ? [] : await filesBelow(tree, folder, 1);
  const startUp = await Promise.all(START_UP.map(async (file) => ({ file, text: await textOf(tree, file) })));
  return {
    below,
    startUp: startUp.filter(({ text }) => text !== ''),
    samples: samples.slice(0, -1),
    overridden: below.filter((file) => !files.includes(file) && files.includes(join(folder, basename(file)))),
    names: entries.map(({ name, kind }) => (kind === 'folder' ? `${name}/` : name)),
    at: (name) => join(folder, name),
    holding: (pattern, type) =>
      samples.find(({ file, text }) => (!type || extension(file) === type) && pattern.test(text))?.file,
  };
}
