import { hasErrors } from '../../base/problem.ts';
import { formatKeyPath } from '../../config/key-path.ts';
import { merge, type MergeRules } from '../../config/merge.ts';
import type { ConfigArray, Preset } from '../../config/model.ts';
import { emptyRoot } from '../../config/nodes.ts';
import { loadEnvFile, surveyEnvFiles } from '../common/env-files.ts';
import { filesIn } from '../common/folders.ts';
import { Loader } from '../common/loader.ts';
import { buildVariableTable } from '../common/variable-table.ts';
import { readBermudaEnv } from './env-file.ts';
import { bermudaHost } from './helpers.ts';
import { decodeBermudaCsv, decodeBermudaXml } from './readers.ts';

const ENV_FILES = ['.env', '.env.local', '.env.example'];

export const bermuda: Preset = {
  async resolve(project, options) {
    const loader = await Loader.open(project, options);
    loader.envFilesReach = ['$_ENV', '$_SERVER'];
    await loadVariables(loader);
    for (const file of await filesIn(project.tree, loader.configFolder)) await loadFile(loader, file);
    const rules = mergeRules(loader);
    // From an empty array, as the library does: that renumbers the first file's integer keys too.
    const root = loader.layers.reduce(
      (merged, layer) => (layer.root ? (merge(merged, layer.root, rules) as ConfigArray) : merged),
      emptyRoot(),
    );
    const envFiles = await surveyEnvFiles(loader, readBermudaEnv, () => `Only ${ENV_FILES.join(', ')} are read.`);
    return loader.finish({
      preset: 'bermuda',
      root,
      variables: buildVariableTable(loader.environment, envFiles, root),
    });
  },
};

async function loadVariables(loader: Loader): Promise<void> {
  const { environment } = loader;
  for (const file of ENV_FILES) await loadEnvFile(loader, file, readBermudaEnv);
  if (loader.layers.length === 0) {
    const isWholeProject = loader.configFolder !== '' && !loader.project.isPartial;
    loader.report(
      null,
      `bermuda refuses to start without one of ${ENV_FILES.join(', ')}.`,
      isWholeProject ? 'error' : 'note',
    );
  }
  for (const { name, key } of environment.assignments) {
    const winner = environment.winner(name)?.key;
    if (winner?.source.path === '.env.example' && key.source !== winner.source)
      loader.report(winner, `.env.example is read last, so this ${name} beats the real one.`, 'warning');
  }
}

async function loadFile(loader: Loader, file: string): Promise<void> {
  const type = /\.(php|ya?ml|json|csv|xml)$/.exec(file)?.[1];
  if (!type) return loader.skip(file, 'bermuda reads php, yaml, yml, json, csv and xml, in lower case.');
  const reader = type === 'csv' ? decodeBermudaCsv : type === 'xml' ? decodeBermudaXml : undefined;
  const { layer, root, problems } = await loader.loadQuietly(file, { reader, host: bermudaHost(loader.environment) });
  const isForgiven = type !== 'php' && hasErrors(problems);
  for (const problem of problems) {
    const forgiven = {
      ...problem,
      severity: 'warning' as const,
      message: `${problem.message} bermuda silently skips this file.`,
    };
    loader.problems.push(isForgiven && problem.severity === 'error' ? forgiven : problem);
  }
  if (root?.kind === 'array') layer.root = root;
  else if (root?.kind === 'unknown') loader.cannotTell(layer, root.reason);
  else if (root || isForgiven) {
    Object.assign(layer, { state: 'skipped', note: isForgiven ? 'It is broken.' : 'It gives no array.' });
    if (root) loader.report(file, 'This file gives no array, so bermuda silently skips it.', 'warning');
  }
}

function mergeRules(loader: Loader): MergeRules {
  return {
    lists: 'append-all',
    collectScalars: true,
    decide(lower, upper, path) {
      if (lower.kind !== 'array' || upper.kind !== 'array') {
        const message = `Nothing overrides here: ${formatKeyPath(path)} holds both this value and that of ${lower.source.path}.`;
        loader.report(upper, message, 'warning');
      } else if (upper.entries.some(({ key }, index) => typeof key === 'number' && key > index)) {
        loader.report(upper, 'The integer keys of this array are renumbered as it is merged.', 'warning');
      }
      return undefined;
    },
  };
}
