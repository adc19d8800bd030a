import { fileProblem } from '../../base/problem.ts';
import type { Layer } from '../../config/model.ts';
import { readCachedSource } from '../../config/source-cache.ts';
import { basename, dirname, join } from '../../files/paths.ts';
import type { Source } from '../../files/source.ts';
import type { Context } from '../context.ts';
import { ENTRY_NAMES, isBaselineName, isNeonName } from '../entries.ts';

/** Files beside the entry that look as if they counted, and do not. */
export async function checkUnusedFiles(
  entry: string,
  layers: readonly Layer[],
  { project, options, findings }: Context,
): Promise<void> {
  const folder = dirname(entry);
  const loaded = new Set(layers.map((layer) => layer.file));
  const unused = ((await project.tree.list(folder)) ?? [])
    .filter(({ name, kind }) => kind === 'file' && !loaded.has(join(folder, name)))
    .map(({ name }) => name);

  for (const name of options.entry === undefined ? unused.filter((each) => ENTRY_NAMES.includes(each)) : []) {
    findings.add([
      fileProblem(name, `PHPStan does not read this file, as ${entry} comes first and does not include it.`, 'note'),
    ]);
  }
  if (options.entry === undefined && !project.isPartial && !ENTRY_NAMES.includes(entry)) {
    findings.add([
      fileProblem(entry, `On Linux, PHPStan finds this file only if it is named ${entry.toLowerCase()}.`, 'warning'),
    ]);
  }
  const baselines = unused.filter(isBaselineName);
  if (baselines.length === 0 || layers.some(({ state }) => state === 'broken')) return;
  const otherConfigs = await Promise.all(
    unused
      .filter((name) => isNeonName(name) && !isBaselineName(name))
      .map((name) => readCachedSource(project.tree, join(folder, name))),
  );
  const sources = [...layers.map((layer) => layer.source), ...otherConfigs.map((file) => file?.source)];
  for (const name of baselines.filter((each) => !sources.some((source) => source && mentions(source, each)))) {
    const message = `Nothing includes this baseline, so it ignores no error. Add "- ${name}" under includes in ${basename(entry)}.`;
    findings.add([{ ...fileProblem(join(folder, name), message, 'warning'), line: 1, column: 1 }]);
  }
}

/** Another entry, or a PHP file under another version, may include it. */
function mentions({ text }: Source, name: string): boolean {
  return text.includes(name) && text.split('\n').some((line) => line.includes(name) && !/^\s*(?:#|\/\/)/.test(line));
}
