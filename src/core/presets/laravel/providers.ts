// What service providers lay under the project's config with `mergeConfigFrom()`. Each provider that mentions such a
// call has its `register()` and `boot()` evaluated, with stand-ins for the methods of Laravel's base class.
import { readCachedSource } from '../../config/source-cache.ts';
import { dirname, join, within } from '../../files/paths.ts';
import type { Source, Span } from '../../files/source.ts';
import { evaluatePhp } from '../../php/evaluate.ts';
import type { Invocation } from '../../php/evaluator/call.ts';
import { asCallable } from '../../php/evaluator/calls.ts';
import { createObject, findObjectMethod, instanceOf } from '../../php/evaluator/objects.ts';
import type { Call, PhpFunction, PhpHost } from '../../php/host.ts';
import { type Autoloader, filesByNamespace, readOwnAutoloader } from '../../php/project/autoloading.ts';
import {
  type Composer,
  type ComposerPackage,
  readComposer,
  readInstalledPackages,
} from '../../php/project/composer.ts';
import { entriesOf, type Node, stringOf } from '../../tree/node.ts';
import type { Loader } from '../common/loader.ts';
import { APPLICATION } from './application.ts';

/** One call of `mergeConfigFrom()` or `replaceConfigRecursivelyFrom()`. */
export interface PackageConfig {
  /** Relative to the project. */
  file: string;
  key: string;
  isRecursive: boolean;
  call: Span;
}

const MERGES = /->\s*(?:mergeConfigFrom|replaceConfigRecursivelyFrom|hasConfigFile)\s*\(/;
const BASE_CLASS = 'Illuminate\\Support\\ServiceProvider';
/** What spatie/laravel-package-tools hands to `configurePackage()`. */
const PACKAGE = 'Spatie\\LaravelPackageTools\\Package';
const STOOD_IN_FOR = /^(?:Illuminate|Spatie\\LaravelPackageTools)\\/;

/** In the order in which Laravel registers the providers: the packages' first, then those that the project lists. */
export async function findPackageConfigs(loader: Loader, host: PhpHost, listed: Node | undefined) {
  const { tree } = loader;
  const composer = await readComposer(tree);
  const packages = await readInstalledPackages(tree, composer);
  const own = await readOwnAutoloader(tree, composer);
  const ofPackages: Autoloader = (name) => packages.flatMap(({ autoload }) => filesByNamespace(autoload, name));
  const filesOf: Autoloader = (name) => (STOOD_IN_FOR.test(name) ? [] : [...own(name), ...ofPackages(name)]);
  const names = [...discovered(composer, packages), ...namesIn(listed), ...(await bootstrapProviders(loader))];

  const configs: PackageConfig[] = [];
  for (const name of new Set(names)) {
    const source = await firstSource(loader, filesOf(name));
    if (!source || !MERGES.test(source.text)) continue;
    const found = await runProvider(loader, host, name, source, filesOf);
    configs.push(...found.configs);
    if (found.isComplete) continue;
    const message = `Defaults that ${name} may add are not shown: they depend on code that is not evaluated.`;
    loader.uncertain.push({ layer: null, message });
  }
  return configs;
}

/** The strings under `extra.laravel`. */
function laravelExtra({ laravel }: Record<string, unknown>, field: string): string[] {
  const listed: unknown = typeof laravel === 'object' && laravel !== null ? Reflect.get(laravel, field) : [];
  return [listed].flat().filter((name) => typeof name === 'string');
}

function discovered(composer: Composer, packages: ComposerPackage[]): string[] {
  const ignored = [composer, ...packages].flatMap(({ extra }) => laravelExtra(extra, 'dont-discover'));
  if (laravelExtra(composer.extra, 'dont-discover').includes('*')) return [];
  return packages.flatMap(({ name, extra }) => (ignored.includes(name) ? [] : laravelExtra(extra, 'providers')));
}

function namesIn(list: Node | null | undefined): string[] {
  return list ? entriesOf(list).flatMap(({ value }) => stringOf(value) ?? []) : [];
}

async function bootstrapProviders(loader: Loader): Promise<string[]> {
  const source = await firstSource(loader, ['bootstrap/providers.php']);
  return source ? namesIn((await evaluatePhp(source, loader.hostFor(source))).root) : [];
}

async function firstSource({ tree }: Loader, files: string[]): Promise<Source | undefined> {
  for (const file of files) {
    const found = await readCachedSource(tree, file).catch(() => null);
    if (found) return found.source;
  }
  return undefined;
}

async function runProvider(loader: Loader, host: PhpHost, className: string, source: Source, filesOf: Autoloader) {
  const configs: PackageConfig[] = [];
  let isComplete = true;
  const add = (call: Call, path: string | undefined, key: string | undefined, isRecursive = false): null => {
    const file = path === undefined ? null : within(loader.project.root, join(path));
    if (file === null || key === undefined || !call.isCertain) isComplete = false;
    else configs.push({ file, key, isRecursive, call: call.span });
    return null;
  };
  const merging = (isRecursive: boolean) => (call: Call) =>
    add(call, stringOf(call.node(0)), stringOf(call.node(1)), isRecursive);
  const functions: Record<string, PhpFunction> = {
    ...host.functions,
    [`${BASE_CLASS}->mergeConfigFrom`]: merging(false),
    [`${BASE_CLASS}->replaceConfigRecursivelyFrom`]: merging(true),
    [`${APPLICATION}->configurationIsCached`]: () => false,
    ...packageTools((call, name) =>
      add(
        call,
        name && join(loader.project.root, packageFolderOf(source), `config/${name}.php`),
        name?.replaceAll('/', '.'),
      ),
    ),
  };
  const { problems } = await evaluatePhp(source, {
    ...loader.hostFor(source),
    ...host,
    functions,
    anyMethod: (owner) => (owner === PACKAGE ? (call) => call.object(PACKAGE, call.receiver) : undefined),
    afterwards: (call) => register(call, className, filesOf),
  });
  const hasFailed = problems.some(({ severity }) => severity === 'error');
  return { configs, isComplete: isComplete && !hasFailed && configs.length > 0 };
}

/** The folder above the provider's own, or above that where providers have a folder to themselves. */
function packageFolderOf({ path }: Source): string {
  return dirname(dirname(path).replace(/\/Providers$/, ''));
}

/** `$package->name('laravel-x')->hasConfigFile()`. The object's state is the package's short name. */
function packageTools(add: (call: Call, name: string | undefined) => void): Record<string, PhpFunction> {
  return {
    [`${PACKAGE}->name`]: (call) => call.object(PACKAGE, call.string(0).replace(/^.*?laravel-/, '')),
    [`${PACKAGE}->hasConfigFile`]: (call) => {
      const given = call.node(0) ?? call.receiver;
      const names = given?.kind === 'array' ? given.entries.map(({ value }) => value) : [given];
      for (const name of names) add(call, stringOf(name));
      return call.object(PACKAGE, call.receiver);
    },
  };
}

async function register(call: Invocation, className: string, filesOf: Autoloader): Promise<null> {
  const { frame, span } = call;
  frame.run.filesOfClass = filesOf;
  frame.run.objects = { hostClassOf: (name, isSeen) => (isSeen ? name : BASE_CLASS) };
  const provider = await createObject(frame.run, className, span);
  for (const method of ['configurePackage', 'register', 'boot']) {
    instanceOf(provider)?.set('app', {
      value: call.object(APPLICATION),
      name: span,
      types: ['mixed'],
      isPublic: false,
    });
    const found = await findObjectMethod(frame, provider, method);
    // The container supplies the arguments of `boot()`, which are objects.
    const services = Array.from({ length: 8 }, () => call.object(method === 'configurePackage' ? PACKAGE : 'service'));
    if (found) await asCallable(frame, found)(services, span);
  }
  return null;
}
