import type { ConfigArray, Preset } from '../../config/model.ts';
import { emptyRoot } from '../../config/nodes.ts';
import { readCachedSource } from '../../config/source-cache.ts';
import { basename, join } from '../../files/paths.ts';
import { readPackageAutoloader } from '../../php/project/autoloading.ts';
import { readComposer } from '../../php/project/composer.ts';
import { Loader } from '../common/loader.ts';
import { keepArgument, mergeArrays } from '../program/array-merge.ts';
import { listOwnEnvironments } from '../program/environments.ts';
import { inOwnLayers } from '../program/origins.ts';
import { Program } from '../program/program.ts';
import { AGGREGATOR_PARAMETERS, aggregatorClasses } from './aggregator.ts';
import { developmentFiles, loadFiles } from './files.ts';
import { loadModules } from './modules.ts';
import { MARKERS, Providers } from './providers.ts';

const USUAL_PATTERN = 'autoload/{{,*.}global,{,*.}local}.php';

/** The merged config of a Mezzio or Laminas MVC application. */
export const laminas: Preset = {
  async resolve(project, options) {
    const loader = await Loader.open(project, options);
    const ofPackages = await readPackageAutoloader(project.tree, await readComposer(project.tree));
    const ofMode = developmentFiles(loader.configFolder);
    const program = await Program.start(loader, {
      hostClassOf: (name) => name.replace(/^Zend\\/, 'Laminas\\'),
      filesOfClass: (name) => [...usualFilesOf(name), ...ofPackages(name)],
      templateFor: async (file) => (ofMode.includes(file) && options.env?.startsWith('dev') ? `${file}.dist` : null),
    });
    provideLibrary(program);
    const providers = new Providers(program);
    const entry = options.entry ?? (await findEntry(loader));
    const isMvc = entry !== undefined && basename(entry).startsWith('application.');

    let root: ConfigArray;
    if (entry === undefined) root = await loadAsUsual(program, providers);
    else root = isMvc ? await loadModules(program, providers, entry) : await aggregate(program, providers, entry);
    providers.noteAbsent(isMvc ? 'module' : 'provider');

    const hasMode = (await program.has(`${ofMode[0]}.dist`)) || (await program.has(`${ofMode[0]}`));
    const environments = [
      ...new Set([...(hasMode ? ['development', 'production'] : []), ...(await listOwnEnvironments(program))]),
    ];
    return program.finish({ preset: 'laminas', root, entry, env: options.env, environments });
  },
};

/** Where the two skeletons keep the classes of a module. */
function usualFilesOf(className: string): string[] {
  const [module, ...rest] = className.split('\\');
  const file = `${rest.join('/')}.php`;
  return [
    `src/${module}/src/${file}`,
    `src/${module}/${file}`,
    `module/${module}/src/${file}`,
    `module/${module}/${file}`,
  ];
}

function provideLibrary(program: Program): void {
  for (const vendor of ['Laminas', 'Zend']) {
    program.provide({
      [`${vendor}\\Stdlib\\ArrayUtils::merge`]: (call) =>
        call.bool(2, false)
          ? call.unknown('This form of merge() is not evaluated.')
          : mergeArrays(program, call.rest().slice(0, 2), MARKERS),
    });
    program.provideConstants({
      [`${vendor}\\ConfigAggregator\\ConfigAggregator::ENABLE_CACHE`]: 'config_cache_enabled',
      [`${vendor}\\ConfigAggregator\\ConfigAggregator::CACHE_FILEMODE`]: 'config_cache_filemode',
    });
  }
  program.provide({ [`${MARKERS.replace}->__construct`]: keepArgument });
}

async function findEntry({ tree, configFolder }: Loader): Promise<string | undefined> {
  const [aggregating, listing] = [join(configFolder, 'config.php'), join(configFolder, 'application.config.php')];
  const text = (await readCachedSource(tree, aggregating))?.source.text;
  if (text?.includes('ConfigAggregator')) return aggregating;
  if (await tree.kind(listing)) return listing;
  return text === undefined ? undefined : aggregating;
}

async function aggregate(program: Program, providers: Providers, entry: string): Promise<ConfigArray> {
  const merged: ConfigArray[] = [];
  program.provide(
    aggregatorClasses(program, providers, (config) => merged.push(config)),
    AGGREGATOR_PARAMETERS,
  );
  const returned = await program.runFile(entry);
  if (returned?.kind === 'array') return inOwnLayers(returned);
  if (returned?.kind === 'unknown') program.doubt(`What ${entry} returns in the end is not known. ${returned.reason}`);
  return merged.at(-1) ?? emptyRoot();
}

async function loadAsUsual(program: Program, providers: Providers): Promise<ConfigArray> {
  const arrays = await loadFiles(program, join(program.loader.configFolder, USUAL_PATTERN));
  if (arrays.length > 0) program.doubt(`No config.php lists the providers, so the usual ${USUAL_PATTERN} is read.`);
  return providers.merge(arrays);
}
