import type { Preset } from '../../config/model.ts';
import { emptyRoot, nestUnder, nodeAt } from '../../config/nodes.ts';
import { relative } from '../../files/paths.ts';
import { readPhpdotenv } from '../../formats/dotenv/phpdotenv.ts';
import { Environment } from '../../php/environment.ts';
import type { PhpHost } from '../../php/host.ts';
import { toKey } from '../../tree/node.ts';
import { awaitsEnvFile, isExampleFile, loadEnvFile, noteMentions, surveyEnvFiles } from '../common/env-files.ts';
import { compareNaturally, envFilesOf, filesBelow } from '../common/folders.ts';
import { type LoadedFile, Loader } from '../common/loader.ts';
import { buildVariableTable } from '../common/variable-table.ts';
import { addProcessLayers, loadProcessVariables } from '../variables/process.ts';
import { loadFrameworkFiles, overFramework } from './framework.ts';
import { laravelHost, type Repository, setInRepository } from './helpers.ts';
import { loadPackageDefaults } from './package-defaults.ts';
import { warnOfCache, warnOfEarlyReads, warnOfEnvFiles, warnOfTruthyWords } from './surprises.ts';
import { readLaravelVersion, versionNumber } from './version.ts';

export const laravel: Preset = {
  async resolve(project, options) {
    const variables = { ...options.variables, ...(options.env !== undefined && { APP_ENV: options.env }) };
    const loader = await Loader.open(project, { ...options, variables }, new Environment(variables));
    const process = await loadProcessVariables(loader, { testEnv: 'testing', prefers: 'server' });
    const env = loader.environment.process.get('APP_ENV');
    const envFiles = await envFilesOf(project.tree);
    const envFile = env && envFiles.includes(`.env.${env}`) ? `.env.${env}` : '.env';
    await loadEnvFile(loader, envFile, readPhpdotenv);

    const repository: Repository = { root: emptyRoot(), misses: [], copiedNodes: 0 };
    await loadConfigFiles(loader, repository);
    warnOfEarlyReads(loader, repository);
    await loadPackageDefaults(loader, repository);
    // The framework's files come first as they load, which is no order to read them in.
    const entries = repository.root.entries.toSorted((a, b) => compareNaturally(String(a.key), String(b.key)));
    const root = { ...repository.root, entries };

    noteMentions(loader, /\benv\(\s*['"](\w+)['"]/g);
    const surveyed = await surveyEnvFiles(loader, readPhpdotenv, (file) => whyUnread(file, envFile));
    warnOfEnvFiles(loader, surveyed, root);
    warnOfTruthyWords(loader, root);
    await warnOfCache(loader);
    addProcessLayers(loader, process);
    const named = envFiles.filter(namesEnvironment).map((file) => file.slice('.env.'.length));
    return loader.finish({
      preset: 'laravel',
      root,
      env,
      environments: [...new Set(process.testEnv === null ? named : [...named, process.testEnv])],
      variables: buildVariableTable(
        loader.environment,
        [...surveyed, ...process.files],
        root,
        /^(?:VITE_|MIX_|APP_ENV$|PHP_CLI_SERVER_WORKERS$)/,
      ),
    });
  },
};

function namesEnvironment(file: string): boolean {
  return file !== '.env' && !isExampleFile(file) && !/\.(?:example\b.*|backup|bak|old|save|swp)$/.test(file);
}

function whyUnread(file: string, envFile: string): string {
  if (file === '.env') return `${envFile} is read instead of it, not on top of it.`;
  if (!namesEnvironment(file)) return 'Laravel does not read it.';
  return `It is read, instead of .env, only if the process sets APP_ENV=${file.slice('.env.'.length)}.`;
}

/** Follows Laravel's LoadConfiguration: each file sets its key whole, in natural order of the keys. */
async function loadConfigFiles(loader: Loader, repository: Repository): Promise<void> {
  const host = await laravelHost(loader, repository);
  const files = await listConfigFiles(loader);
  const framework = await loadFrameworkFiles(loader, host);
  const version = await readLaravelVersion(loader.tree);

  const setUnpublished = (): void => {
    for (const [name, defaults] of framework) if (!files.has(name)) setInRepository(repository, [name], defaults);
  };
  // Before 11.10, `config()` in a project's file does not see the files that only the framework has.
  const comesLast = version !== null && version.number < versionNumber('11.10');
  if (!comesLast) setUnpublished();
  for (const [name, file] of files) {
    const { layer, root } = await loadConfigFile(loader, file, host);
    if (!root) continue;
    const path = name.split('.').map(toKey);
    const defaults = framework.get(name);
    layer.root = nestUnder(path, root);
    if (root.kind === 'scalar') {
      const message = `This file returns no array${defaults ? '' : `, so ${name} is just that value`}.`;
      loader.report(file, message, defaults ? 'error' : 'warning');
    }
    // The framework's files are set once more at the end, over whatever lies below their keys.
    if (framework.has(String(path[0])) && !files.has(String(path[0]))) {
      layer.state = 'skipped';
      layer.note = `Without a ${path[0]}.php of the project's own, the framework's replaces it.`;
      loader.report(file, `This file has no effect. ${layer.note}`, 'warning');
      continue;
    }
    const earlier = nodeAt(repository.root, ...path);
    if (earlier)
      loader.report(file, `This file replaces all that ${earlier.source.path} set under ${name}.`, 'warning');
    setInRepository(repository, path, defaults ? overFramework(name, defaults, root) : root);
  }
  if (comesLast) setUnpublished();
}

/** In a fresh clone, an error that may come from a variable which .env has yet to set is no certain one. */
async function loadConfigFile(loader: Loader, file: string, host: PhpHost): Promise<LoadedFile> {
  const { environment } = loader;
  const earlier = environment.requests.length;
  const loaded = await loader.loadQuietly(file, { host });
  const unset = environment.requests
    .slice(earlier)
    .find(({ name, hasDefault }) => !hasDefault && environment.peek(name).text === undefined);
  const mayBeMended = unset !== undefined && (await awaitsEnvFile(loader));
  for (const problem of loaded.problems) {
    const message = `${problem.message} There is no .env yet, which may set what is missing.`;
    loader.problems.push(
      mayBeMended && problem.severity === 'error' ? { ...problem, severity: 'warning', message } : problem,
    );
  }
  return loaded;
}

/** By dotted key, in the order of loading. */
async function listConfigFiles(loader: Loader): Promise<Map<string, string>> {
  const { tree, configFolder } = loader;
  const files = new Map<string, string>();
  // A whole application that lacks config/ must not have its sources taken for config.
  const isApplication = configFolder === '' && (await tree.kind('composer.json')) !== null;
  for (const file of isApplication ? [] : await filesBelow(tree, configFolder)) {
    const name = relative(configFolder, file)
      .replace(/\.php$/, '')
      .replaceAll('/', '.');
    if (file.endsWith('.php')) files.set(name, file);
    else if (/\.(?:php|json|ya?ml|ini)$/i.test(file)) loader.skip(file, 'Laravel reads only *.php.', 'note');
  }
  return new Map([...files].toSorted(([a], [b]) => compareNaturally(a, b)));
}
