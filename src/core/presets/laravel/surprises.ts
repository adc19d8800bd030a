import type { ConfigNode } from '../../config/model.ts';
import { childrenOf, nodeAt } from '../../config/nodes.ts';
import { dottedPath } from '../../config/references/rules.ts';
import { textOf } from '../../files/source.ts';
import { stringOf } from '../../tree/node.ts';
import type { EnvFile } from '../common/env-files.ts';
import type { Loader } from '../common/loader.ts';
import type { Repository } from './helpers.ts';

const MAX_NAMES = 6;

export function warnOfEnvFiles(loader: Loader, files: readonly EnvFile[], root: ConfigNode): void {
  const read = files.find((file) => file.unreadBecause === null)?.source.path;
  const named = (name: string) => files.find(({ source }) => source.path === name);
  if (read === undefined) {
    return loader.report(
      null,
      'There is no .env here, so env() gives its default unless the process has the variable.',
      'note',
    );
  }
  if (read !== '.env' && named('.env')) {
    const lost = [...new Set(named('.env')!.assignments.map(({ name }) => name))].filter(
      (name) => loader.environment.peek(name).text === undefined,
    );
    const names =
      lost.slice(0, MAX_NAMES).join(', ') + (lost.length > MAX_NAMES ? ` and ${lost.length - MAX_NAMES} more` : '');
    const message = `${read} replaces .env; it is not laid over it.${names && ` Set only in .env, and so unset here: ${names}.`}`;
    loader.report(read, message, names ? 'warning' : 'note');
  }
  const env = stringOf(nodeAt(root, 'app', 'env'));
  const claimed = !loader.environment.process.has('APP_ENV') && loader.environment.winner('APP_ENV');
  if (claimed && env !== undefined && named(`.env.${env}`)) {
    const message = `APP_ENV in this file selects nothing: .env.${env} is read only if the process sets APP_ENV.`;
    loader.report(claimed.key, message, 'warning');
  } else if (read !== '.env.local' && named('.env.local')) {
    loader.report('.env.local', 'Laravel does not lay this file over .env, as Symfony does.', 'note');
  }
}

export function warnOfEarlyReads(loader: Loader, { root, misses }: Repository): void {
  for (const { key, span } of misses) {
    const later = nodeAt(root, ...dottedPath(key));
    const message = `config('${key}') gives its default here: files load in name order, and that key is not set yet.`;
    if (later) loader.report(span, message, 'warning');
  }
}

/** `env()` knows only `false`; PHP takes any other word for true. */
export function warnOfTruthyWords(loader: Loader, node: ConfigNode): void {
  for (const { value } of childrenOf(node)) warnOfTruthyWords(loader, value);
  const variable = node.via?.[0];
  if (node.kind !== 'scalar' || variable?.kind !== 'variable') return;
  const word = loader.environment.peek(variable.name).text ?? '';
  if (!/^(?:off|no|n|disabled|none)$/i.test(word)) return;
  const written = textOf(node);
  if (node.value === true && /^(?:\(\s*bool(?:ean)?\s*\)|boolval\s*\(|!!)/i.test(written)) {
    loader.report(node, `${variable.name} is "${word}", which PHP casts to true. Write false.`, 'warning');
  } else if (node.value === word && /,\s*(?:true|false)\s*\)$/i.test(written)) {
    loader.report(node, `${variable.name} stays the string "${word}", which counts as true. Write false.`, 'warning');
  }
}

export async function warnOfCache(loader: Loader): Promise<void> {
  const file = 'bootstrap/cache/config.php';
  const message =
    'While this cache exists, Laravel reads neither .env nor config/. Shown is what it gets after config:clear.';
  if ((await loader.tree.kind(file)) === 'file') loader.report(file, message, 'warning');
}
