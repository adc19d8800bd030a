import type { EntryChoice } from '../../config/model.ts';
import { readCachedSource } from '../../config/source-cache.ts';
import type { FileTree } from '../../files/file-tree.ts';
import { join } from '../../files/paths.ts';
import { foldersBelow } from '../common/folders.ts';

const SCRIPTS = ['web/index.php', 'public/index.php', 'index.php', 'yii', 'web/index-test.php', 'yii_test'];
const CONFIG_FILES = ['config/web.php', 'config/main.php', 'config/console.php'];

/** The folders of `environments/`, from which the advanced template's `init` copies its scripts and local files. */
export function listTemplateSets(tree: FileTree): Promise<string[]> {
  return foldersBelow(tree, 'environments', 1);
}

/** The folder whose files stand in for those that `init` has not made. */
export async function chooseTemplateSet(tree: FileTree, env = 'dev'): Promise<string | undefined> {
  const sets = await listTemplateSets(tree);
  const set = [env, 'dev'].find((name) => sets.includes(name)) ?? sets[0];
  return set && `environments/${set}`;
}

/** Each script that makes an application, the likeliest first. Where there is none, the config files. */
export async function listEntryScripts(tree: FileTree, env?: string): Promise<EntryChoice[]> {
  const templates = await chooseTemplateSet(tree, env);
  const folders = (await foldersBelow(tree, '', 1)).toSorted(
    (a, b) => Number(b === 'frontend') - Number(a === 'frontend'),
  );
  const everywhere = (names: string[]) => names.flatMap((name) => ['', ...folders].map((folder) => join(folder, name)));
  const textOf = async (file: string) =>
    (await tree.kind(file)) === 'file' ? (await readCachedSource(tree, file))?.source.text : undefined;
  const texts = await Promise.all(
    everywhere(SCRIPTS).map(async (file) => ({
      file,
      text: (await textOf(file)) ?? (templates && (await textOf(join(templates, file)))),
    })),
  );
  const scripts = texts.filter(({ text }) => text && /\bnew\s+[\w\\]*Application\s*\(|\/Yii\.php\b/.test(text));
  if (scripts.length > 0) return scripts.map(({ file }) => ({ file, reason: 'It makes an application' }));
  const choices: EntryChoice[] = [];
  for (const file of [...everywhere(CONFIG_FILES), 'web.php', 'console.php']) {
    if (!file.startsWith('common/') && (await tree.kind(file)))
      choices.push({ file, reason: "It returns an application's config" });
  }
  return choices;
}
