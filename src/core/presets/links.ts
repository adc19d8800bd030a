import type { Resolution } from '../config/model.ts';
import { isAbsolute, join } from '../files/paths.ts';
import type { Project } from '../files/project.ts';
import { readComposer, readInstalledPackages } from '../php/project/composer.ts';

/** How the presets say that a file which something names is not there. */
const SAYS_MISSING = /does not exist|There is no \.env|No file matches|variable \w+ is not set/;

/** Adds a note where something is missing that may be a symbolic link, which a browser does not show. */
export async function withNoteOnLinks(project: Project, resolution: Resolution): Promise<Resolution> {
  if (!project.hidesLinks) return resolution;
  const { layers, problems, uncertain } = resolution;
  const packages = await vanishedPackages(project);
  const isAnyMissing =
    problems.some(({ message }) => SAYS_MISSING.test(message)) ||
    layers.some(({ state, file }) => state === 'missing' && !/(?:^|\/)vendor\//.test(file ?? ''));
  if (!isAnyMissing && packages.length === 0) return resolution;
  const message = [
    packages.length > 0 && `Composer has installed ${packages.join(', ')}, which cannot be seen here.`,
    'A browser cannot see symbolic links, so what is missing may be one.',
    'To follow links, run “strata .” in the folder.',
  ];
  return { ...resolution, uncertain: [...uncertain, { layer: null, message: message.filter(Boolean).join(' ') }] };
}

/** Composer installs a package from a `path` repository as a link. */
async function vanishedPackages({ tree }: Project): Promise<string[]> {
  const composer = await readComposer(tree);
  if (isAbsolute(composer.vendorDir)) return [];
  const vanished: string[] = [];
  for (const { name, isFromPath } of await readInstalledPackages(tree, composer)) {
    if (isFromPath && (await tree.kind(join(composer.vendorDir, name, 'composer.json'))) === null) vanished.push(name);
  }
  return vanished;
}
