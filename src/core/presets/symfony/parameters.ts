import { perOwner } from '../../base/memo.ts';
import type { ConfigArray, ConfigNode } from '../../config/model.ts';
import { BuiltInSource, childrenOf, emptyRoot, nodeAt } from '../../config/nodes.ts';
import { resolveReferences } from '../../config/references/resolve.ts';
import type { Lookup, ReferenceRules, Scope } from '../../config/references/rules.ts';
import { percentSyntax } from '../../config/references/syntax.ts';
import { join } from '../../files/paths.ts';
import { stringNode } from '../../tree/build.ts';
import type { Node } from '../../tree/node.ts';
import { castToText } from '../common/cast-to-text.ts';
import { awaitsEnvFile } from '../common/env-files.ts';
import { filesIn } from '../common/folders.ts';
import type { Loader } from '../common/loader.ts';
import type { ProcessSources } from '../variables/process.ts';
import { FRAMEWORK_PARAMETER, whyCodeIsUnseen } from './bundles.ts';
import { type CodeParameters, findCodeParameters } from './code-parameters.ts';
import { EnvResolver } from './env-resolver.ts';

/** Files named by `file:` are only found out while resolving, which cannot wait for them; each round reads one more. */
const MAX_ROUNDS = 5;

interface Circumstances {
  env: string;
  /** FrameworkBundle is the only bundle. */
  isBare: boolean;
  process: ProcessSources;
}

/** Replaces `%name%` and `%env(…)%` throughout the merged tree. */
export async function resolveParameters(
  loader: Loader,
  merged: ConfigArray,
  { env, isBare, process }: Circumstances,
): Promise<ConfigArray> {
  const parameters = nodeAt(merged, 'parameters') ?? emptyRoot();
  const mayAddProcessors = !isBare || childrenOf(nodeAt(merged, 'services')).length > 0;
  const envResolver = new EnvResolver(loader, parameters, {
    vault: await vaultNames(loader, env),
    mayAddProcessors,
    awaitsEnvFile: await awaitsEnvFile(loader),
    services: process.files.filter(({ service }) => service),
  });
  const unseen = await whyCodeIsUnseen(loader);
  let code: CodeParameters | undefined;
  let hasMissed = false;
  const whoElse = otherSuppliers(loader, parameters, isBare);
  const lookup = (name: string, scope: Scope): Lookup => {
    const expression = /^env\((.+)\)$/.exec(name)?.[1];
    if (expression !== undefined) return envResolver.resolve(expression, scope);
    const found = scope.find(['parameters', name], name) ?? frameworkParameter(name, scope, envResolver);
    if (found) return found;
    hasMissed ||= !FRAMEWORK_PARAMETER.test(name);
    const place = code?.byName.get(name);
    const reason = place ? `The code at ${place} sets the parameter ${name}.` : whoElse(name);
    if (reason || !code) return { unknown: reason ?? 'The code has not been searched yet.' };
    const problem = `The parameter ${name} is not defined.${hint(name, parameters)}`;
    const doubt = code.anyName ? `The code at ${code.anyName} may set it.` : unseen;
    if (!doubt) return { problem };
    const message = `No config file sets the parameter ${name}.${hint(name, parameters)} ${doubt}`;
    if (!code.anyName) loader.report(scope.from, message, 'warning');
    return { unknown: message };
  };
  const rules: ReferenceRules = { syntax: percentSyntax(String.raw`[^%\s]+`), inKeys: true, lookup, toText };
  for (let round = 1; ; round++) {
    const { root, problems } = resolveReferences(merged, rules);
    if (hasMissed && !code) {
      code = await findCodeParameters(loader);
      continue;
    }
    if (round < MAX_ROUNDS && (await envResolver.fetchWantedFiles())) continue;
    loader.problems.push(...problems);
    return root;
  }
}

/** The parameters that are copies: of FrameworkBundle's settings, or of another parameter. */
function frameworkParameter(name: string, scope: Scope, envResolver: EnvResolver): Lookup | null {
  if (name === 'kernel.share_dir') return scope.find(['parameters', 'kernel.cache_dir'], name);
  if (name === 'kernel.runtime_environment')
    return envResolver.resolve('default:kernel.environment:APP_RUNTIME_ENV', scope);
  const setting = /^kernel\.(secret|default_locale|enabled_locales|http_method_override|trusted_proxies)$/.exec(
    name,
  )?.[1];
  const found = setting === undefined ? null : scope.find(['framework', setting], name);
  return found ?? (setting === 'default_locale' ? { value: stringNode(scope.from, 'en'), via: [] } : null);
}

/** Only strings and numbers may be part of a string; a variable is cast at run time, whatever its type. */
function toText(value: Node): string | null {
  const isOfKernel = value.source instanceof BuiltInSource || value.via?.some(({ name }) => name === 'kernel.debug');
  const isRuntime = !isOfKernel && value.via?.some(({ kind }) => kind === 'variable');
  return value.kind === 'scalar' && (value.type === 'bool' || value.type === 'null') && !isRuntime
    ? null
    : castToText(value);
}

const namesInLowerCase = perOwner(
  (parameters: ConfigNode) => new Map(childrenOf(parameters).map((entry) => [String(entry.key).toLowerCase(), entry])),
);

function hint(name: string, parameters: ConfigNode): string {
  const names = namesInLowerCase(parameters);
  const prefixes = Array.from(name.matchAll(/\./g), ({ index }) => names.get(name.slice(0, index).toLowerCase()));
  const map = prefixes.find((entry) => entry?.value.kind === 'array')?.key;
  if (map) return ` Names are flat: it does not look inside the map ${map}.`;
  const twin = names.get(name.toLowerCase())?.key;
  return twin ? ` Names are case-sensitive, and there is ${twin}.` : '';
}

/** Tells, for a parameter that no file sets, what else may set it; null if nothing can. */
function otherSuppliers(loader: Loader, parameters: ConfigNode, isBare: boolean): (name: string) => string | null {
  const unread = loader.uncertain.find(({ layer }) => layer !== null)?.layer;
  const ownPrefixes = new Set(['app', ...childrenOf(parameters).map(({ key }) => String(key).split('.')[0])]);
  return (name) => {
    if (unread) return `No file that was read sets the parameter ${name}; ${unread} may.`;
    const isForeign = !isBare && name.includes('.') && !ownPrefixes.has(name.split('.')[0]);
    return isForeign || FRAMEWORK_PARAMETER.test(name) ? `No file sets the parameter ${name}; a bundle may.` : null;
  };
}

/** The vault's file names tell which secrets it holds. */
async function vaultNames({ tree, configFolder }: Loader, env: string): Promise<Set<string>> {
  const files = await filesIn(tree, join(configFolder, 'secrets', env));
  return new Set(files.flatMap((file) => /\.(\w+)\.[\da-f]{6}\.php$/.exec(file)?.[1] ?? []));
}
