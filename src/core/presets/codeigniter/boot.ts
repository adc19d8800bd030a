/** What CodeIgniter does before any config class is made: paths, the .env file, constants and registrars. */
import { basename, dirname, join } from '../../files/paths.ts';
import { createObject, type Instance, instanceOf } from '../../php/evaluator/objects.ts';
import { readComposer, readInstalledPackages } from '../../php/project/composer.ts';
import { entriesOf, stringOf } from '../../tree/node.ts';
import { loadEnvFile } from '../common/env-files.ts';
import { filesIn } from '../common/folders.ts';
import type { Program } from '../program/program.ts';
import { readCodeigniterDotenv } from './dotenv.ts';

export interface Folders {
  app: string;
  /** Null where it lies outside the project. */
  system: string | null;
}

/** The defaults of a class in the config folder; undefined if there is none. */
async function defaultsOf(program: Program, name: string): Promise<Instance | undefined> {
  const file = join(program.loader.configFolder, `${name}.php`);
  if (!(await program.has(file))) return undefined;
  const span = { source: program.start, start: 0, end: 0 };
  return instanceOf(
    (await program.attempt(file, () => createObject(program.run, `Config\\${name}`, span))) ?? undefined,
  );
}

export async function boot(program: Program): Promise<Folders & { env: string }> {
  const { loader } = program;
  const paths = await defaultsOf(program, 'Paths');
  const pathOf = (name: string, usual: string) => join(stringOf(paths?.get(name)?.value) ?? usual);
  const app = pathOf('appDirectory', dirname(join(loader.project.root, loader.configFolder)));
  const root = dirname(app);
  const system = pathOf('systemDirectory', join(root, 'vendor/codeigniter4/framework/system'));
  const constants = {
    APPPATH: app,
    ROOTPATH: root,
    SYSTEMPATH: system,
    WRITEPATH: pathOf('writableDirectory', join(root, 'writable')),
    TESTPATH: pathOf('testsDirectory', join(root, 'tests')),
    FCPATH: join(root, 'public'),
  };
  for (const [name, path] of Object.entries(constants)) program.define(name, `${path}/`);

  const envFile = program.fileAt(join(pathOf('envDirectory', root), '.env'));
  if (envFile !== null) await loadEnvFile(loader, envFile, readCodeigniterDotenv);
  program.chooseEnvironment('CI_ENVIRONMENT');
  const { text, via } = loader.environment.peek('CI_ENVIRONMENT');
  const env = text || 'production';
  program.define('ENVIRONMENT', env, via);

  for (const name of ['Constants.php', `Boot/${env}.php`, '../Common.php']) {
    const file = join(loader.configFolder, name);
    if (await program.has(file)) await program.runFile(file);
  }
  return { app: program.fileAt(app) ?? '', system: program.fileAt(system), env };
}

/** Each file in `Boot/` is one, and CodeIgniter refuses any other. */
export async function listEnvironments({ loader }: Program, env: string): Promise<string[]> {
  const folder = join(loader.configFolder, 'Boot');
  const names = (await filesIn(loader.tree, folder)).flatMap((file) => /^(.+)\.php$/.exec(basename(file))?.[1] ?? []);
  if (names.length === 0) return ['development', 'production', 'testing'];
  if (!names.includes(env)) {
    const at = loader.options.env === undefined ? loader.environment.winner('CI_ENVIRONMENT')?.value : undefined;
    loader.report(at ?? null, `The environment ${env} has no file in ${folder}. There are ${names.join(', ')}.`);
  }
  return names;
}

/** The classes in `Config/Registrar.php` of the application, its modules and its installed packages. */
export async function findRegistrars(program: Program, { app }: Folders): Promise<string[]> {
  const { tree } = program.loader;
  const modules = await defaultsOf(program, 'Modules');
  const aliases = modules?.get('aliases')?.value;
  const enabled = modules?.get('enabled')?.value;
  if (enabled?.kind === 'scalar' && !enabled.value) return [];
  if (aliases && !entriesOf(aliases).some(({ value }) => stringOf(value) === 'registrars')) return [];

  const composer = await readComposer(tree);
  const namespaces = entriesOf((await defaultsOf(program, 'Autoload'))?.get('psr4')?.value);
  const folders = [
    app,
    ...namespaces.flatMap(({ value }) => program.fileAt(stringOf(value) ?? '/') ?? []),
    ...composer.autoload.psr4.map(({ folder }) => folder),
    ...(await readInstalledPackages(tree, composer)).map(({ name }) => join(composer.vendorDir, name, 'src')),
  ];
  const registrars: string[] = [];
  for (const file of new Set(folders.map((folder) => join(folder, 'Config/Registrar.php')))) {
    if (!(await program.has(file)) || !(await program.runFile(file))) continue;
    registrars.push(...program.classesOf(file).map(({ name }) => name));
  }
  return registrars;
}
