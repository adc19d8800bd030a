import { LIMITS } from '../../base/limits.ts';
import { formatCount } from '../../base/numbers.ts';
import { merge } from '../../config/merge.ts';
import type { ConfigArray, ConfigNode } from '../../config/model.ts';
import { childrenOf, nestUnder, nodeAt } from '../../config/nodes.ts';
import { dottedPath } from '../../config/references/rules.ts';
import type { Span } from '../../files/source.ts';
import type { Call, PhpFunction, PhpHost, Plain } from '../../php/host.ts';
import type { Key, Node, Via } from '../../tree/node.ts';
import { readVariable } from '../common/env-call.ts';
import type { Loader } from '../common/loader.ts';
import { applicationHelpers } from './application.ts';
import { castVariable } from './cast.ts';
import { COLLECTION_HELPERS } from './collections.ts';
import { defaultLists } from './default-lists.ts';
import { packageHelpers } from './packages.ts';
import { STRING_HELPERS } from './strings.ts';
import { typedEnvHelpers } from './typed-env.ts';

const REPOSITORY = 'Illuminate\\Config\\Repository';

/** Laravel's global functions that are not evaluated. */
const OTHER_HELPERS = new Set(
  `__ abort action asset auth back bcrypt broadcast cache class_basename context cookie data_fill data_get data_set
  decrypt dispatch e encrypt event fake fluent head info last literal logger mix now object_get old once optional
  policy redirect report request rescue resolve response retry route secure_asset secure_url session tap throw_if
  throw_unless today trans trans_choice transform uri url validator view when windows_os with`.split(/\s+/),
);

/** What `config()` sees while the files are being loaded. */
export interface Repository {
  root: ConfigArray;
  /** The keys that were asked for and not there. */
  misses: { key: string; span: Span }[];
  copiedNodes: number;
}

/** Puts `value` in the place of whatever was at `path`. */
export function setInRepository(repository: Repository, path: Key[], value: ConfigNode): void {
  const decide = (_lower: ConfigNode, _upper: ConfigNode, at: readonly Key[]) =>
    at.length === path.length ? ('replace' as const) : undefined;
  repository.root = merge(repository.root, nestUnder(path, value), { lists: 'by-index', decide }) as ConfigArray;
}

/** The helpers that a config file may call before the application has booted. */
export async function laravelHost(
  loader: Loader,
  repository: Repository,
  { hasBooted = false } = {},
): Promise<PhpHost> {
  const env: PhpFunction = (call) => {
    const text = readVariable(loader.environment, call);
    return text === undefined ? valueOf(call, 1) : castVariable(text);
  };
  const parameters = ['key', 'default'];
  return {
    functions: {
      env,
      'Illuminate\\Support\\Env::get': env,
      'Illuminate\\Support\\Env::getOrFail': (call) =>
        castVariable(readVariable(loader.environment, call) ?? call.fail(`The variable ${call.string(0)} is not set.`)),
      config: (call) => (call.count === 0 ? call.object(REPOSITORY) : readConfig(call, repository)),
      [`${REPOSITORY}->get`]: (call) => readConfig(call, repository),
      value: (call) => valueOf(call, 0),
      extension_loaded: (call) =>
        /^(?:pdo(?:_\w+)?|ctype|curl|dom|fileinfo|filter|hash|json|mbstring|openssl|pcre|session|xml)$/i.test(
          call.string(0),
        ) || call.unknown('It depends on the extensions that PHP has loaded.'),
      blank: isBlank,
      filled: (call) => !isBlank(call),
      ...packageHelpers(() => repository.root),
      ...(await applicationHelpers(loader, hasBooted)),
      ...STRING_HELPERS,
      ...COLLECTION_HELPERS,
      ...typedEnvHelpers(loader.environment),
      ...defaultLists(loader.tree),
    },
    otherFunctions: OTHER_HELPERS,
    parameters: { env: parameters, config: parameters, 'Illuminate\\Support\\Str::slug': ['title', 'separator'] },
  };
}

function isBlank(call: Call): boolean {
  const node = call.known(0);
  if (node.kind !== 'scalar') return call.array(0).entries.length === 0;
  return node.value === null || (node.type === 'string' && node.value.trim() === '');
}

/** Laravel's `value()`: a closure stands for what it returns. */
function valueOf(call: Call, index: number): Plain | Promise<Plain> {
  const node = call.node(index);
  return node?.kind === 'opaque' && node.className === 'Closure' ? call.invoke(node, []) : (node ?? null);
}

function readConfig(call: Call, repository: Repository): Plain | Promise<Plain> {
  const { root, misses } = repository;
  if (call.known(0).kind === 'array') call.unknown('It reads or sets several keys at once.');
  const key = call.string(0);
  const path = dottedPath(key);
  for (let length = 1; length < path.length; length++) {
    const parent = nodeAt(root, ...path.slice(0, length));
    if (parent?.kind === 'unknown') call.unknown(parent.reason);
  }
  const found = nodeAt(root, ...path);
  if (found && (repository.copiedNodes += sizeOf(found)) > LIMITS.expandedNodes)
    call.fail(`config() copies more than ${formatCount(LIMITS.expandedNodes)} values, which is the limit.`);
  if (found) return referTo(found, path, call.span);
  misses.push({ key, span: call.span });
  return valueOf(call, 1);
}

function sizeOf(node: ConfigNode): number {
  return childrenOf(node).reduce((size, { value }) => size + sizeOf(value), 1);
}

/** A copy that stands at the call and links every part to the key that it came from. */
function referTo(target: ConfigNode, path: Key[], { source, start, end }: Span): Node {
  const { layer: _layer, history: _history, ...value } = target;
  const via: Via[] = [{ kind: 'reference', name: path.join('.'), span: target, path }, ...(target.via ?? [])];
  const place = { source, start, end, via };
  if (value.kind !== 'array') return { ...value, ...place };
  const entries = value.entries.map(({ key, value: child }) => ({
    key,
    start,
    keyEnd: start,
    value: referTo(child, [...path, key], place),
  }));
  return { ...place, kind: 'array', entries };
}
