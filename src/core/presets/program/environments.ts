import { filesBelow } from '../common/folders.ts';
import type { Program } from './program.ts';

const USUAL_NAMES = ['dev', 'development', 'test', 'testing', 'stage', 'staging', 'prod', 'production'];

/** `APP_ENV`, `NETTE_ENV`, `APPLICATION_ENV` and their like. */
export function namesEnvironment(variable: string): boolean {
  return /(?:^|_)ENV(?:IRONMENT)?$/.test(variable);
}

/**
 * The environments of a framework that has none of its own. There are some only if the project's code reads a
 * variable for it, and they are the usual names that this code spells out or that config files bear.
 */
export async function listOwnEnvironments({ loader }: Program): Promise<string[]> {
  const requests = loader.environment.requests.filter(({ name }) => namesEnvironment(name));
  if (requests.length === 0) return [];
  const files = loader.configFolder === '' ? [] : await filesBelow(loader.tree, loader.configFolder, 2);
  const words = new Set(files.flatMap((file) => (file.endsWith('.dist') ? [] : file.split(/[/._-]/))));
  return USUAL_NAMES.filter(
    (name) => words.has(name) || requests.some(({ span }) => span.source.text.includes(`'${name}'`)),
  );
}
