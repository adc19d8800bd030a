import { readCachedSource } from '../../config/source-cache.ts';
import type { Source } from '../../files/source.ts';
import type { DotenvDialect } from '../../formats/dotenv/dotenv.ts';
import { readPhpdotenv } from '../../formats/dotenv/phpdotenv.ts';
import { type Assignment, Environment } from '../../php/environment.ts';
import { envFilesOf } from './folders.ts';
import type { Loader } from './loader.ts';

export interface EnvFile {
  source: Source;
  assignments: Assignment[];
  /** Why it is not read; null if it is. */
  unreadBecause: string | null;
  /** True for what sets the process's variables, as phpunit.xml does, rather than being read by the application. */
  isOfProcess?: boolean;
  /** For a compose file's service: its name, and the variables that something stronger sets. */
  service?: { name: string; cannotSet: ReadonlySet<string> };
}

export function isExampleFile(file: string): boolean {
  return /^\.env\.(?:example|dist|sample|template)$/.test(file);
}

/** Whether the project is as it was cloned: it has an example of its .env file, and no .env. */
export async function awaitsEnvFile({ tree, layers }: Loader): Promise<boolean> {
  const files = await envFilesOf(tree);
  return files.some(isExampleFile) && !files.includes('.env') && !layers.some(({ file }) => file === '.env.dist');
}

/** Reads a .env file, if it is there, into the variables. */
export async function loadEnvFile(loader: Loader, file: string, dialect: DotenvDialect): Promise<boolean> {
  if ((await loader.tree.kind(file)) !== 'file') return false;
  const reader = (source: Source) => ({ root: null, problems: dialect(source, loader.environment) });
  const { layer } = await loader.load(file, { reader });
  layer.kind = 'variables';
  const form = layer.source && (await readCachedSource(loader.tree, file))?.form;
  if (form?.bom && form.encoding === 'utf-8' && dialect !== readPhpdotenv) {
    loader.report(
      file,
      'This file starts with a byte-order mark, which the library cannot read. Save it without.',
      'warning',
    );
  }
  return true;
}

/** Every .env file of the project, those that were read first. The others are parsed aside, to be shown beside them. */
export async function surveyEnvFiles(
  loader: Loader,
  dialect: DotenvDialect,
  whyUnread: (file: string) => string,
): Promise<EnvFile[]> {
  const files = loader.layers.flatMap(({ kind, source }): EnvFile[] => {
    if (kind !== 'variables' || !source) return [];
    const assignments = loader.environment.assignments.filter(({ key }) => key.source === source);
    return [{ source, assignments, unreadBecause: null }];
  });
  for (const file of await envFilesOf(loader.tree)) {
    if (files.some(({ source }) => source.path === file)) continue;
    const source = (await readCachedSource(loader.tree, file).catch(() => null))?.source;
    if (!source) continue;
    const aside = new Environment(Object.fromEntries(loader.environment.process));
    dialect(source, aside);
    files.push({ source, assignments: aside.assignments, unreadBecause: whyUnread(file) });
  }
  return files;
}

/** Counts the variables that the files name in places that were not evaluated, such as another environment's branch. */
export function noteMentions({ layers, environment }: Loader, mention: RegExp): void {
  const asked = new Set(environment.requests.map(({ name }) => name));
  for (const source of new Set(layers.map((layer) => (layer.kind === 'file' ? layer.source : null)))) {
    for (const { index, 0: written, 1: name } of source?.text.matchAll(mention) ?? []) {
      const before = source!.text.slice(source!.offsetAt(source!.positionAt(index).line), index);
      if (asked.has(name!) || /^\s*(?:#|\/\/|\/?\*|\|)/.test(before)) continue;
      environment.read(name!, { source: source!, start: index, end: index + written.length }, true);
    }
  }
}
