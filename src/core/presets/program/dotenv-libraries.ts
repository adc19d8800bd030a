import { join, resolve, within } from '../../files/paths.ts';
import { readPhpdotenv } from '../../formats/dotenv/phpdotenv.ts';
import type { Invocation, Library, LibraryFunction } from '../../php/evaluator/call.ts';
import type { VariableAccess } from '../../php/host.ts';
import { toText } from '../../php/values.ts';
import { loadEnvFile } from '../common/env-files.ts';
import type { Loader } from '../common/loader.ts';

const PHPDOTENV = 'Dotenv\\Dotenv';
const CAKE_DOTENV = 'josegonzalez\\Dotenv\\Loader';
const ARRAYS: VariableAccess[] = ['$_ENV', '$_SERVER'];

/** The two libraries with which start-up code reads a .env file. Only their loading is played. */
export function dotenvLibraries(loader: Loader): Library {
  let paths: string[] = [];
  const textsOf = (call: Invocation, index: number): string[] =>
    call.known(index).kind === 'array'
      ? call.array(index).entries.map(({ value }) => toText(value))
      : [call.string(index)];

  /** Takes note of the files. Where they are not known, any variable that is not set may come from them. */
  const choose = (call: Invocation, list: () => string[]): void => {
    const { run } = call.frame;
    const before = run.loadsDotenv;
    run.loadsDotenv = true;
    paths = list();
    run.loadsDotenv = before;
  };
  const open =
    (reach: VariableAccess[]): LibraryFunction =>
    (call) => {
      choose(call, () => {
        const names = call.lacks(1) ? ['.env'] : textsOf(call, 1);
        return textsOf(call, 0).flatMap((folder) => names.map((name) => join(folder, name)));
      });
      loader.envFilesReach = reach;
      return call.receiver ?? call.object(PHPDOTENV);
    };
  const load =
    (isRequired: boolean): LibraryFunction =>
    async (call) => {
      const { root } = loader.project;
      const files = paths.flatMap((path) => within(root, resolve(root, path)) ?? []);
      if (!call.frame.isCertain || files.length === 0) call.frame.run.loadsDotenv = true;
      else if (!(await loadFirst(loader, files)) && isRequired)
        loader.report(call.span, `${files[0]} is not there, so its variables are shown as not set.`, 'warning');
      return call.receiver ?? null;
    };
  const everywhere: VariableAccess[] = [...ARRAYS, 'getenv'];
  const itself: LibraryFunction = (call) => call.receiver ?? null;
  // A library that lets the file beat the process is left to the evaluator, which makes such variables unknown.
  return {
    [`${PHPDOTENV}::createImmutable`]: open(ARRAYS),
    [`${PHPDOTENV}::createUnsafeImmutable`]: open(everywhere),
    [`${PHPDOTENV}->__construct`]: open(everywhere),
    [`${PHPDOTENV}->load`]: load(true),
    [`${PHPDOTENV}->safeLoad`]: load(false),
    [`${PHPDOTENV}->overload`]: (call) => {
      call.frame.run.changeVariable(null);
      return null;
    },
    [`${PHPDOTENV}->required`]: (call) => call.unknown('Its checks are not run.'),
    [`${CAKE_DOTENV}->__construct`]: (call) => {
      choose(call, () => textsOf(call, 0));
      return null;
    },
    [`${CAKE_DOTENV}->parse`]: load(true),
    ...Object.fromEntries(
      ['putenv', 'toEnv', 'toServer', 'skipExisting'].map((name) => [`${CAKE_DOTENV}->${name}`, itself]),
    ),
  };
}

async function loadFirst(loader: Loader, files: string[]): Promise<boolean> {
  for (const file of files) {
    if (loader.layers.some((layer) => layer.file === file) || (await loadEnvFile(loader, file, readPhpdotenv)))
      return true;
  }
  return false;
}
