import type { PlainSettings } from '../../config/model.ts';
import type { FileTree } from '../../files/file-tree.ts';
import { basename } from '../../files/paths.ts';
import { formatOf } from '../../formats/decode.ts';
import { compareNaturally, envFilesOf, filesBelow } from '../common/folders.ts';

const TOOL_FILE =
  /^(?:composer\.|package(?:-lock)?\.json|[jt]sconfig|php(?:stan|unit|cs|md|bench)\b|psalm|rector\.php|ecs\.php|infection\.|(?:docker-)?compose\b|pnpm-|strata-)/i;
const LOWEST = /(?:^|[/._-])(?:defaults?|base|common|global|dist)(?:[/._-]|$)/i;
const HIGHEST = /(?:^|[/._-])(?:local|overrides?)(?:[/._-]|$)/i;
const MAX_DEPTH = 3;

/** The files that may be layers, lowest first: those that the user has ordered, then the others. */
export async function listPlainFiles(
  tree: FileTree,
  folder: string,
  { layers = [] }: PlainSettings,
): Promise<{ file: string; enabled: boolean }[]> {
  // The sub-folders of a whole project hold its sources; those of a config folder hold config.
  const isProject = folder === '' && (await tree.kind('composer.json')) !== null;
  const found = (await filesBelow(tree, folder, isProject ? 0 : MAX_DEPTH)).filter(
    (file) =>
      formatOf(file) &&
      !TOOL_FILE.test(basename(file)) &&
      !(isProject && /\.php$/i.test(file) && !/config|settings/i.test(file)),
  );
  const candidates = found.length > 0 ? found : await envFilesOf(tree);
  const chosen = layers.filter(({ file }) => candidates.includes(file));
  const others = candidates.filter((file) => !chosen.some((layer) => layer.file === file)).toSorted(compareFiles);
  return [...chosen, ...others.map((file) => ({ file, enabled: !isPassedOver(file, candidates) }))];
}

const TEMPLATE_WORD = /[._-](?:dist|example|sample|template|tpl|default)(?=\.|$)/i;

/** An example is never read, and `a.php.dist` only while there is no `a.php`. */
function isPassedOver(file: string, files: string[]): boolean {
  const name = basename(file);
  if (/[._-](?:example|sample)\b/i.test(name)) return true;
  return /\.\w+\.(?:dist|template|tpl|default)$/i.test(name) && files.includes(file.replace(/\.\w+$/, ''));
}

/** Templates and defaults come first and local overrides last; `app.yaml` comes before `app.prod.yaml` and before any sub-folder. */
function compareFiles(a: string, b: string): number {
  const rank = (file: string) =>
    TEMPLATE_WORD.test(basename(file)) ? -2 : HIGHEST.test(file) ? 1 : LOWEST.test(file) ? -1 : 0;
  const depth = (file: string) => file.split('/').length;
  const stem = (file: string) => file.replace(/(?<=.)\.\w+$/, '');
  return rank(a) - rank(b) || depth(a) - depth(b) || compareNaturally(stem(a), stem(b));
}
