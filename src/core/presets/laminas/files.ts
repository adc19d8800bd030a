import type { ConfigArray } from '../../config/model.ts';
import { join } from '../../files/paths.ts';
import { expandBraces } from '../../php/braces.ts';
import { globFiles, isGlob } from '../common/glob.ts';
import type { Program } from '../program/program.ts';

const MAX_ALTERNATIVES = 256;

/** The files that `composer development-enable` copies from their `.dist` twins. */
export function developmentFiles(configFolder: string): string[] {
  return ['development.config.php', 'autoload/development.local.php'].map((name) => join(configFolder, name));
}

/**
 * The files of a pattern, as `GLOB_BRACE` lists them: each alternative in turn, and its matches in name order.
 * Choosing an environment switches the development mode on or off.
 */
export async function matchFiles(program: Program, pattern: string): Promise<string[]> {
  const { tree, options, configFolder } = program.loader;
  const ofMode = developmentFiles(configFolder);
  const isDevelopment = options.env === undefined ? undefined : options.env.startsWith('dev');
  const found: string[] = [];
  let count = 0;
  for (const alternative of expandBraces(pattern)) {
    const path = program.fileAt(alternative);
    if (++count > MAX_ALTERNATIVES) break;
    if (path === null) continue;
    const list = async (each: string) =>
      isGlob(each) ? globFiles(tree, each) : (await program.has(each)) ? [each] : [];
    const files = (await list(path)).filter((file) => isDevelopment !== false || !ofMode.includes(file));
    const templates = isDevelopment ? (await list(`${path}.dist`)).map((file) => file.slice(0, -'.dist'.length)) : [];
    found.push(...[...new Set([...files, ...templates.filter((file) => ofMode.includes(file))])].toSorted());
  }
  return found;
}

export async function loadFiles(program: Program, pattern: string): Promise<ConfigArray[]> {
  const arrays: ConfigArray[] = [];
  for (const file of await matchFiles(program, pattern)) {
    const values = await program.loadArray((await program.has(file)) ? file : await program.standIn(file));
    if (values) arrays.push(values);
  }
  return arrays;
}

/** A cache that is there hides every change to the files. */
export async function warnOfCache(program: Program, path: string | undefined): Promise<void> {
  const file = path === undefined ? null : program.fileAt(path);
  if (file === null || !(await program.has(file))) return;
  const message =
    'While this cache is there, the application reads it and none of the files shown. Delete it to apply them.';
  program.loader.report(file, message, 'warning');
}
