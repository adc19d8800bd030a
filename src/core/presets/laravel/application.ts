import { join } from '../../files/paths.ts';
import type { Call, PhpFunction } from '../../php/host.ts';
import { readComposer } from '../../php/project/composer.ts';
import type { Loader } from '../common/loader.ts';

export const APPLICATION = 'Illuminate\\Foundation\\Application';

const FACADES = 'Illuminate\\Support\\Facades';

function refusal(what: string, advice: string): PhpFunction {
  return (call) =>
    call.fail(`${what} throws here, as Laravel has not booted while it reads config files. Use ${advice}.`);
}

const TOO_EARLY = new Map([
  [`${FACADES}\\Config::get`, refusal('The Config facade', 'config()')],
  ...['environment', 'isLocal', 'isProduction'].flatMap((method) =>
    [`${APPLICATION}->`, 'App::', `${FACADES}\\App::`].map(
      (owner) => [owner + method, refusal(`${method}()`, "env('APP_ENV')")] as const,
    ),
  ),
]);

/** `app()` and the path helpers, and the well-known calls that come too early in a config file. */
export async function applicationHelpers(
  { basePath, tree, environment }: Loader,
  hasBooted: boolean,
): Promise<Record<string, PhpFunction>> {
  const folders = {
    base: basePath,
    app: join(basePath, 'app'),
    config: join(basePath, 'config'),
    database: join(basePath, 'database'),
    lang: join(basePath, (await tree.kind('resources/lang')) === 'folder' ? 'resources/lang' : 'lang'),
    public: join(basePath, 'public'),
    resource: join(basePath, 'resources'),
    storage: environment.peek('LARAVEL_STORAGE_PATH').text ?? join(basePath, 'storage'),
  };
  const functions: Record<string, PhpFunction> = {
    app: (call) => (call.count === 0 ? call.object(APPLICATION) : call.unknown('It is a service of the container.')),
  };
  for (const [name, folder] of Object.entries(folders)) {
    const helper = (call: Call): string => {
      const path = call.string(0, '');
      return path === '' ? folder : `${folder}/${path.replace(/^\/+/, '')}`;
    };
    functions[`${name}_path`] = helper;
    functions[`${APPLICATION}->${name === 'app' ? 'path' : `${name}Path`}`] = helper;
  }
  // Lumen reads a config file when it is first needed, by which time these work.
  const composer = await readComposer(tree);
  const isLumen = 'laravel/lumen-framework' in { ...composer.require, ...composer.requireDev };
  return isLumen || hasBooted ? functions : { ...functions, ...Object.fromEntries(TOO_EARLY) };
}
