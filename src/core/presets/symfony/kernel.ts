import type { Layer } from '../../config/model.ts';
import { arrayAt, builtInLayer, builtInNode, emptyRoot, entryOf, nestUnder } from '../../config/nodes.ts';
import { readCachedSource } from '../../config/source-cache.ts';
import { join, resolve } from '../../files/paths.ts';
import { filterBool } from '../../php/scalars.ts';
import type { Json } from '../../tree/to-json.ts';
import type { Loader } from '../common/loader.ts';

const ID = 'symfony:kernel';

/** Boots the kernel: settles `APP_DEBUG`, and gives the parameters that exist before any file is read. */
export function bootKernel({ basePath, environment }: Loader, env: string): Layer {
  const read = (name: string) => environment.peek(name).text;
  const debug = read('APP_DEBUG');
  const isDebug = debug === undefined ? env !== 'prod' : isOn(debug);
  environment.rewrite('APP_DEBUG', isDebug ? '1' : '0');
  const folderIn = (parent: string) => join(resolve(basePath, parent), env);
  const cache = folderIn(read('APP_CACHE_DIR') ?? 'var/cache');
  const [build, share] = [read('APP_BUILD_DIR'), read('APP_SHARE_DIR')];
  // Each with the variable that decides it.
  const parameters: [string, Json, string?][] = [
    ['project_dir', basePath],
    ['environment', env, 'APP_ENV'],
    ['debug', isDebug, debug === undefined ? 'APP_ENV' : 'APP_DEBUG'],
    ['cache_dir', cache, 'APP_ENV'],
    ['build_dir', build === undefined ? cache : folderIn(build), 'APP_ENV'],
    ['logs_dir', read('APP_LOG_DIR') ?? join(basePath, 'var/log')],
    ['charset', 'UTF-8'],
  ];
  if (share !== undefined && filterBool(share) === null)
    parameters.push(['share_dir', folderIn(share), 'APP_SHARE_DIR']);
  const entries = parameters.map(([name, value, variable]) => {
    const node = builtInNode(ID, typeof value === 'string' ? value.replaceAll('%', '%%') : value);
    return entryOf(`kernel.${name}`, variable ? { ...node, via: environment.peek(variable).via } : node);
  });
  return builtInLayer(ID, 'kernel', nestUnder(['parameters'], arrayAt(emptyRoot(ID), entries)));
}

/** Says so where the kernel loads files by code of its own. */
export async function noteOwnLoading({ tree, uncertain }: Loader): Promise<void> {
  for (const file of ['src/Kernel.php', 'app/AppKernel.php']) {
    const text = (await readCachedSource(tree, file))?.source.text ?? '';
    if (!/function\s+(?:configureContainer|registerContainerConfiguration)\b/.test(text)) continue;
    const message = `${file} chooses the config files itself. Shown are those that Symfony usually loads, in its order.`;
    uncertain.push({ layer: null, message });
  }
}

function isOn(text: string): boolean {
  return Boolean(Number.parseInt(text, 10)) || filterBool(text) === true;
}
