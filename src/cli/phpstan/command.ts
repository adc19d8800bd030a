import { access, constants } from 'node:fs/promises';
import path from 'node:path';
import type { FileTree } from '../../core/files/file-tree.ts';
import { findPhpstan } from '../../core/live/find-phpstan.ts';
import { kindOnDisk } from '../disk-tree.ts';
import { quoteForShell } from './process.ts';

export interface PhpstanCommand {
  /** Shell text that starts PHPStan. */
  text: string;
  /** False for a command that may lead into a container. */
  isOnThisMachine: boolean;
}

/** Finds the command that starts the project's PHPStan, or else one on PATH; null if there is none. */
export async function findCommand(folder: string, tree: FileTree, config: string): Promise<PhpstanCommand | null> {
  const own = await findPhpstan(tree, config);
  if (own !== null) return { text: await commandFor(path.resolve(folder, own)), isOnThisMachine: true };
  const global = await findOnPath();
  return global === null ? null : { text: await commandFor(global), isOnThisMachine: false };
}

async function findOnPath(): Promise<string | null> {
  const names = process.platform === 'win32' ? ['phpstan.bat', 'phpstan.cmd', 'phpstan'] : ['phpstan'];
  const folders = (process.env['PATH'] ?? '').split(path.delimiter).filter((folder) => path.isAbsolute(folder));
  for (const file of folders.flatMap((folder) => names.map((name) => path.join(folder, name)))) {
    if ((await kindOnDisk(file).catch(() => null)) === 'file') return file;
  }
  return null;
}

/** A PHP script is handed to `php` where the system cannot start it by itself. */
async function commandFor(file: string): Promise<string> {
  return (await isExecutable(file)) ? quoteForShell(file) : `php ${quoteForShell(file)}`;
}

async function isExecutable(file: string): Promise<boolean> {
  if (process.platform === 'win32') return /\.(?:bat|cmd)$/i.test(file);
  return access(file, constants.X_OK).then(
    () => true,
    () => false,
  );
}
