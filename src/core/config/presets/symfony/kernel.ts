import { join } from '../../../files/paths.ts';
import type { Json } from '../../../formats/to-json.ts';
import type { Layer } from '../../model.ts';
import { arrayAt, builtInLayer, builtInNode, emptyRoot, entryOf, nestUnder } from '../../nodes.ts';
import type { Loader } from '../common/loader.ts';

const ID = 'symfony:kernel';

/** The parameters that the kernel sets before any file is read. */
export function kernelLayer({ basePath, environment }: Loader, env: string): Layer {
  const read = (name: string) => environment.peek(name).text;
  const debug = read('APP_DEBUG');
  const cache = join(read('APP_CACHE_DIR') ?? join(basePath, 'var/cache'), env);
  const build = read('APP_BUILD_DIR');
  // Each with the variable that decides it.
  const parameters: [string, Json, string?][] = [
    ['project_dir', basePath],
    ['environment', env, 'APP_ENV'],
    ['debug', debug === undefined ? env !== 'prod' : isOn(debug), debug === undefined ? 'APP_ENV' : 'APP_DEBUG'],
    ['cache_dir', cache, 'APP_ENV'],
    ['build_dir', build === undefined ? cache : join(build, env), 'APP_ENV'],
    ['logs_dir', read('APP_LOG_DIR') ?? join(basePath, 'var/log')],
    ['charset', 'UTF-8'],
  ];
  const entries = parameters.map(([name, value, variable]) => {
    const node = builtInNode(ID, typeof value === 'string' ? value.replaceAll('%', '%%') : value);
    return entryOf(`kernel.${name}`, variable ? { ...node, via: environment.peek(variable).via } : node);
  });
  return builtInLayer(ID, 'kernel', nestUnder(['parameters'], arrayAt(emptyRoot(ID), entries)));
}

function isOn(text: string): boolean {
  return Boolean(Number.parseInt(text, 10)) || /^(?:true|on|yes)$/i.test(text.trim());
}
