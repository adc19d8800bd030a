/**
 * The config that Strata hands to PHPStan lies on disk for as long as a run takes. Its name stays the same from run to
 * run, because PHPStan compiles and keeps a container for each config path. A second `strata` takes the next number.
 */
import { randomUUID } from 'node:crypto';
import { rmSync } from 'node:fs';
import { readFile, writeFile } from 'node:fs/promises';
import os from 'node:os';
import path from 'node:path';
import { fingerprint } from '../../core/baseline/identity.ts';
import { withSlashes } from '../../core/files/paths.ts';
import { escapeParameters, writeRunConfig } from '../../core/live/run-config.ts';
import { RUN_FILE_PREFIX } from '../../core/live/served.ts';

const MOST_AT_ONCE = 50;
const HEADING = '# Strata removes this file when its run ends. Process ';
const NOT_WRITABLE = ['EACCES', 'EPERM', 'EROFS'];

export interface ConfigFileOptions {
  folder: string;
  /** The project's config, from its folder. */
  config: string;
  /** True where PHPStan may run in a container, which sees only the project. */
  inProject: boolean;
  /** True for a run that must not replace the user's result cache. */
  hasOwnCache: boolean;
}

/** Writes the config, runs `work` with the path to give to `-c`, and removes what was written. */
export async function withConfigFile<T>(options: ConfigFileOptions, work: (file: string) => Promise<T>): Promise<T> {
  const file = await create(options).catch((error: NodeJS.ErrnoException) => {
    if (!options.inProject || !NOT_WRITABLE.includes(error.code ?? '')) throw error;
    return create({ ...options, inProject: false });
  });
  const remove = (): void => removeWithCache(path.resolve(options.folder, file));
  process.on('exit', remove);
  try {
    return await work(file);
  } finally {
    process.off('exit', remove);
    remove();
  }
}

const cacheOf = (file: string): string => file.replace(/\.neon$/, '.cache');

function removeWithCache(file: string): void {
  rmSync(cacheOf(file), { force: true });
  rmSync(file, { force: true });
}

async function create({ folder, config, inProject, hasOwnCache }: ConfigFileOptions): Promise<string> {
  // PHPStan executes its cache, so in the folder that all users share nobody may guess its name.
  const shared = path.join(os.tmpdir(), `strata-run-${hasOwnCache ? randomUUID() : fingerprint(folder)}`);
  const stem = inProject ? RUN_FILE_PREFIX : shared;
  const included = inProject ? config : withSlashes(path.resolve(folder, config));
  for (let number = 1; ; number++) {
    const file = `${stem}-${number}.neon`;
    const cache = `${inProject ? '%currentWorkingDirectory%/' : ''}${escapeParameters(withSlashes(cacheOf(file)))}`;
    const text = `${HEADING}${process.pid}\n${writeRunConfig(included, hasOwnCache ? cache : undefined)}`;
    const onDisk = path.resolve(folder, file);
    await removeIfAbandoned(onDisk);
    try {
      await writeFile(onDisk, text, { flag: 'wx' });
      return file;
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EEXIST' || number === MOST_AT_ONCE) throw error;
    }
  }
}

/** Removes the file of a `strata` that was killed before it could. */
async function removeIfAbandoned(file: string): Promise<void> {
  const text = await readFile(file, 'utf8').catch(() => '');
  if (!text.startsWith(HEADING) || isRunning(Number.parseInt(text.slice(HEADING.length), 10))) return;
  try {
    removeWithCache(file);
  } catch {
    // It is another user's, so the next number is taken.
  }
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code !== 'ESRCH';
  }
}
