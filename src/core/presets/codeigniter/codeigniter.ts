import type { ConfigEntry, Preset } from '../../config/model.ts';
import { arrayAt, emptyRoot } from '../../config/nodes.ts';
import { basename, join } from '../../files/paths.ts';
import type { LibraryFunction } from '../../php/evaluator/call.ts';
import { readPackageAutoloader } from '../../php/project/autoloading.ts';
import { readComposer } from '../../php/project/composer.ts';
import { readVariable } from '../common/env-call.ts';
import { filesIn } from '../common/folders.ts';
import { Loader } from '../common/loader.ts';
import { Program } from '../program/program.ts';
import { boot, findRegistrars, type Folders, listEnvironments } from './boot.ts';
import { BASE_CONFIG, ConfigClasses } from './config-classes.ts';
import { readCodeigniterDotenv } from './dotenv.ts';

const LOG_LEVELS = ['emergency', 'alert', 'critical', 'error', 'warning', 'notice', 'info', 'debug'];
/** The constants of curl and psr/log that the stock config classes name. */
const OF_THE_STOCK_FILES = {
  CURL_LOCK_DATA_DNS: 3,
  CURL_LOCK_DATA_CONNECT: 5,
  ...Object.fromEntries(LOG_LEVELS.map((level) => [`Psr\\Log\\LogLevel::${level.toUpperCase()}`, level])),
};
/** They hold code, not settings. */
const NO_CONFIG = /^(?:Constants|Events|Registrar|Routes|Services)\.php$/;

/** The public properties of each class in `app/Config`, as they are once its constructor has run. */
export const codeigniter: Preset = {
  async resolve(project, options) {
    const folder = options.folder ?? ((await project.tree.kind('app/Config')) ? 'app/Config' : undefined);
    const loader = await Loader.open(project, { ...options, folder });
    const ofPackages = await readPackageAutoloader(project.tree, await readComposer(project.tree));
    const parents = new Set<string>();
    let folders: Folders = { app: 'app', system: null };
    const program = await Program.start(loader, {
      // A parent that is not installed, such as a package's config class, leads to BaseConfig as a rule.
      hostClassOf: (name, isSeen) => (!isSeen && parents.has(name) ? BASE_CONFIG : name),
      testEnv: 'testing',
      filesOfClass: (name) => [...filesOfClass(name, loader.configFolder, folders), ...ofPackages(name)],
    });
    const classes = new ConfigClasses(program, parents);
    program.provide({ env: envFunction(program), [`${BASE_CONFIG}->__construct`]: classes.construct });
    program.provideConstants(OF_THE_STOCK_FILES);
    const booted = await boot(program);
    folders = booted;
    classes.registrars = await findRegistrars(program, folders);

    const entries: ConfigEntry[] = [];
    for (const file of await filesIn(project.tree, loader.configFolder)) {
      if (file.endsWith('.php') && !NO_CONFIG.test(basename(file))) entries.push(...(await classes.load(file)));
    }
    // Variables beat the classes, although they are read first.
    loader.layers.sort((a, b) => Number(a.kind === 'variables') - Number(b.kind === 'variables'));
    classes.report(entries);
    const environments = await listEnvironments(program, booted.env);
    return program.finish(
      { preset: 'codeigniter', root: arrayAt(emptyRoot(), entries), env: booted.env, environments },
      { dialect: readCodeigniterDotenv, whyUnread: 'CodeIgniter reads only .env.', readElsewhere: /^CI_ENVIRONMENT$/ },
    );
  },
};

function filesOfClass(name: string, configFolder: string, { app, system }: Folders): string[] {
  const [namespace = '', ...rest] = name.split('\\');
  const folder = new Map([
    ['Config', configFolder],
    ['App', app],
    ['CodeIgniter', system],
  ]).get(namespace);
  return typeof folder === 'string' ? [join(folder, `${rest.join('/')}.php`)] : [];
}

const WORDS = new Map<string, boolean | string | null>([
  ['true', true],
  ['false', false],
  ['empty', ''],
  ['null', null],
]);

function envFunction({ loader }: Program): LibraryFunction {
  return (call) => {
    const text = readVariable(loader.environment, call);
    if (text === undefined) return call.node(1) ?? null;
    const word = WORDS.get(text.toLowerCase());
    return word === undefined ? text : word;
  };
}
