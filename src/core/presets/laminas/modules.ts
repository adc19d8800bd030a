/** Laminas MVC: `application.config.php` names the modules and the files, and is itself no part of the result. */
import type { ConfigArray, ConfigNode } from '../../config/model.ts';
import { childrenOf, nodeAt } from '../../config/nodes.ts';
import { join } from '../../files/paths.ts';
import { findClass } from '../../php/evaluator/class-loading.ts';
import { type Node, stringOf } from '../../tree/node.ts';
import type { Program } from '../program/program.ts';
import { loadFiles, matchFiles, warnOfCache } from './files.ts';
import type { Providers } from './providers.ts';

export async function loadModules(program: Program, providers: Providers, entry: string): Promise<ConfigArray> {
  const settings = await readSettings(program, providers, entry);
  const option = (name: string) => nodeAt(settings, 'module_listener_options', name);
  /** A list that is not known stands for itself, so that the merge says so. */
  const itemsOf = (list: Node | undefined) =>
    list?.kind === 'unknown' ? [list] : list?.kind === 'array' ? list.entries.map(({ value }) => value) : [];

  const arrays: Node[] = [];
  for (const module of itemsOf(nodeAt(settings, 'modules'))) {
    const name = stringOf(module);
    const config =
      name === undefined ? module : await configOfModule(program, providers, name, module, option('module_paths'));
    if (config) arrays.push(config);
  }
  for (const path of [...itemsOf(option('config_glob_paths')), ...itemsOf(option('config_static_paths'))]) {
    const pattern = stringOf(path);
    arrays.push(...(pattern === undefined ? [path] : await loadFiles(program, pattern)));
  }
  const extra = option('extra_config');
  if (extra) arrays.push(extra);

  const isCached = option('config_cache_enabled');
  const cache = ['module-config-cache', stringOf(option('config_cache_key')), 'php'].filter(Boolean).join('.');
  if (isCached?.kind === 'scalar' && isCached.value)
    await warnOfCache(program, join(stringOf(option('cache_dir')) ?? '', cache));
  return providers.merge(arrays);
}

async function readSettings(program: Program, providers: Providers, entry: string): Promise<ConfigArray> {
  const arrays: Node[] = [];
  const development = await matchFiles(program, join(program.loader.configFolder, 'development.config.php'));
  for (const file of [entry, ...development]) {
    const value = await program.runFile(file);
    if (value) arrays.push(value);
  }
  return providers.merge(arrays);
}

/** A module is the class `Name\Module`, or else the class of that name. Older projects find it by `module_paths`. */
async function configOfModule(program: Program, providers: Providers, name: string, at: Node, paths?: ConfigNode) {
  const className = `${name}\\Module`;
  for (const { value } of (await findClass(program.run, className)) ? [] : childrenOf(paths)) {
    const file = program.fileAt(join(stringOf(value) ?? '', name, 'Module.php'));
    if (file !== null && (await program.has(file))) await program.declareClass(file, 'Module');
  }
  const isOwnName = !(await findClass(program.run, className)) && (await findClass(program.run, name));
  return providers.call(isOwnName ? name : className, 'getConfig', at);
}
