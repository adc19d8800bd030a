import { merge } from '../../config/merge.ts';
import type { ConfigArray, Preset } from '../../config/model.ts';
import { emptyRoot } from '../../config/nodes.ts';
import { readCachedSource } from '../../config/source-cache.ts';
import { basename } from '../../files/paths.ts';
import type { Project } from '../../files/project.ts';
import { readPhpdotenv } from '../../formats/dotenv/phpdotenv.ts';
import { surveyEnvFiles } from '../common/env-files.ts';
import { configFolderOf, filesIn } from '../common/folders.ts';
import { Loader } from '../common/loader.ts';
import { buildVariableTable } from '../common/variable-table.ts';
import { resolveExpressions } from './expressions.ts';
import { Importer, RULES } from './imports.ts';

const CAVEAT =
  "This preset follows the library's page alone and was never checked against it. It assumes that a node's own keys beat imported and inherited ones, and that lists are replaced.";

export const concept: Preset = {
  async resolve(project, options) {
    const loader = await Loader.open(project, options);
    loader.uncertain.push({ layer: null, message: CAVEAT });
    const importer = new Importer(loader);
    let merged = emptyRoot();
    for (const file of options.entry === undefined ? await topFiles(project) : [options.entry]) {
      const tree = await importer.load(file);
      if (tree?.kind === 'array') merged = merge(merged, tree, RULES) as ConfigArray;
    }
    const root = resolveExpressions(loader, merged);
    const envFiles = await surveyEnvFiles(loader, readPhpdotenv, () => 'This library reads no .env file.');
    const variables = buildVariableTable(loader.environment, envFiles, root);
    return loader.finish({ preset: 'concept', root, entry: options.entry, env: options.env, variables });
  },

  listEntries: async (project) =>
    (await candidates(project)).map((file) => ({ file, reason: 'this file and its imports' })),
};

async function candidates({ tree }: Project): Promise<string[]> {
  const files = await filesIn(tree, await configFolderOf(tree));
  return files.filter((file) => /\.(?:json|php)$/i.test(file) && !/^(?:composer|package(?:-lock)?)\.json$/.test(file));
}

/** The files that no other one names, since those come in through their import. */
async function topFiles(project: Project): Promise<string[]> {
  const files = await candidates(project);
  const texts = await Promise.all(
    files.map(async (file) => (await readCachedSource(project.tree, file))?.source.text ?? ''),
  );
  const named = texts.map((text) => new Set(Array.from(text.matchAll(/[\w.-]+\.(?:json|php)\b/gi), ([name]) => name)));
  const top = files.filter(
    (file, index) => !named.some((names, other) => other !== index && names.has(basename(file))),
  );
  return top.length > 0 ? top : files.slice(0, 1);
}
