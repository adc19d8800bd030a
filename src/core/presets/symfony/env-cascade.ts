import { childrenOf, keySpanOf, nodeAt } from '../../config/nodes.ts';
import { readSymfonyDotenv } from '../../formats/dotenv/symfony.ts';
import { stringOf } from '../../tree/node.ts';
import { loadEnvFile } from '../common/env-files.ts';
import type { Loader } from '../common/loader.ts';

const DUMP = '.env.local.php';

/** Follows Dotenv::bootEnv, and returns the environment that results. */
export async function loadEnvCascade(loader: Loader): Promise<string> {
  const { environment } = loader;
  const current = (): string => environment.peek('APP_ENV').text ?? 'dev';
  const load = (file: string) => loadEnvFile(loader, file, readSymfonyDotenv);
  environment.imply('APP_ENV', 'dev');
  if (await loadDump(loader)) return current();
  if (!(await load('.env'))) await load('.env.dist');
  if (current() !== 'test') await load('.env.local');
  const env = current();
  for (const file of env === 'local' ? [] : [`.env.${env}`, `.env.${env}.local`]) await load(file);
  warnOfStaleExpansions(loader);
  return current();
}

/** What `composer dump-env` writes takes the place of the files, unless it was made for another environment. */
async function loadDump(loader: Loader): Promise<boolean> {
  if ((await loader.tree.kind(DUMP)) !== 'file') return false;
  const { layer, root } = await loader.load(DUMP);
  const dumped = stringOf(nodeAt(root, 'APP_ENV'));
  const wanted = loader.environment.process.get('APP_ENV');
  if (root?.kind !== 'array' || (dumped !== undefined && wanted !== undefined && dumped !== wanted)) {
    Object.assign(layer, { state: 'skipped', note: 'It holds no variables for this environment.' });
    return false;
  }
  layer.kind = 'variables';
  for (const { key, value } of childrenOf(root))
    loader.environment.assign({ name: String(key), key: keySpanOf(value), value });
  loader.report(DUMP, 'While this file exists, no other .env file is read.', 'warning');
  return true;
}

function warnOfStaleExpansions(loader: Loader): void {
  const { environment } = loader;
  for (const assignment of environment.assignments) {
    const { name, value } = assignment;
    const stale = value.via?.find((via) => {
      const winner = environment.winner(via.name)?.value;
      return via.name !== name && winner && via.span !== winner && stringOf(winner) !== textAt(loader, via.span);
    });
    if (!stale || environment.winner(name) !== assignment) continue;
    const { path } = environment.winner(stale.name)!.key.source;
    loader.report(
      value,
      `${name} is built as this line is read, so the ${stale.name} of ${path} does not reach it.`,
      'warning',
    );
  }
}

function textAt({ environment }: Loader, span: unknown): string | undefined {
  return stringOf(environment.assignments.find(({ value }) => value === span)?.value);
}

export function whyUnread({ layers }: Loader, file: string, env: string): string {
  if (layers.some((layer) => layer.file === DUMP && layer.kind === 'variables')) return `${DUMP} takes its place.`;
  if (file === '.env.local') return 'It is skipped in the test environment.';
  if (file === '.env.dist') return 'It is read only where there is no .env.';
  return `It is not read in the ${env} environment.`;
}
