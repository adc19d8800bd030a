import { fileProblem } from '../../base/problem.ts';
import { merge } from '../../config/merge.ts';
import type { ConfigNode } from '../../config/model.ts';
import { arrayAt, childrenOf, emptyRoot, keySpanOf, nestUnder, nodeAt } from '../../config/nodes.ts';
import type { Context } from '../context.ts';
import { expandEarly } from '../expand.ts';
import { MERGE_RULES, REPLACE_MARKER, toText } from '../rules.ts';
import { fileInPhar, levelFile } from './built-in.ts';
import type { ConfigFile } from './config-file.ts';

/** What PHPStan takes from the entry's tree alone, before it knows which other files to load. */
export interface EarlySettings {
  /** Null if no level is chosen, or one that does not exist. */
  level: string | null;
  /** The line that chooses it. Undefined where `--level` does. */
  writtenLevel: ConfigNode | undefined;
  paths: ConfigNode[];
  hasTmpDir: boolean;
}

const EARLY_KEYS = new Set(['level', 'paths', 'tmpDir', REPLACE_MARKER]);

export function readEarlySettings(
  entry: ConfigFile | null,
  sectionsOf: (file: ConfigFile) => ConfigNode | null,
  context: Context,
): EarlySettings {
  /** Unlike the final merge this one nests, so a `!` may be spent on the file's own includes. */
  function mergeTree(file: ConfigFile): ConfigNode {
    const included = file.includes.reduce<ConfigNode>(
      (lower, include) => merge(lower, mergeTree(include), MERGE_RULES),
      emptyRoot(),
    );
    const parameters = nodeAt(sectionsOf(file), 'parameters');
    if (parameters?.kind !== 'array') return included;
    const early = arrayAt(
      parameters,
      parameters.entries.filter(({ key }) => EARLY_KEYS.has(String(key))),
    );
    return merge(included, nestUnder(['parameters'], early), MERGE_RULES);
  }

  const parameters = entry && nodeAt(mergeTree(entry), 'parameters');
  const [level, paths, tmpDir] = ['level', 'paths', 'tmpDir'].map((key) => unlessNull(nodeAt(parameters, key)));
  if (tmpDir) expandEarly(tmpDir, 'tmpDir', context);
  return {
    level: chooseLevel(level, entry === null, context),
    writtenLevel: context.options.level === undefined ? level : undefined,
    paths: paths ? readPaths(paths, context) : [],
    hasTmpDir: tmpDir !== undefined,
  };
}

function unlessNull(node: ConfigNode | undefined): ConfigNode | undefined {
  return node?.kind === 'scalar' && node.value === null ? undefined : node;
}

function readPaths(paths: ConfigNode, context: Context): ConfigNode[] {
  const marker = nodeAt(paths, REPLACE_MARKER);
  if (marker) {
    const message = 'PHPStan crashes on paths! when no earlier file sets paths. Write it without the "!".';
    context.findings.report(keySpanOf(marker), message, context.findings.isIncomplete ? 'warning' : 'error');
  }
  if (paths.kind === 'unknown') return [paths];
  return childrenOf(expandEarly(paths, 'paths', context)).flatMap(({ key, value }) =>
    key === REPLACE_MARKER ? [] : [value],
  );
}

function chooseLevel(written: ConfigNode | undefined, hasNoConfig: boolean, context: Context): string | null {
  const { findings, options, table } = context;
  if (options.level === undefined && !written) return hasNoConfig ? '0' : null;
  if (options.level === undefined && written?.kind === 'unknown') {
    findings.isIncomplete = true;
    findings.doubt(`The level cannot be told, so no level's switches are applied. ${written.reason}`, written.layer);
    return null;
  }
  const level = options.level ?? toText(written!) ?? '';
  if (fileInPhar(levelFile(level, context), context)) return level;
  const advice = level.includes('%')
    ? 'It is looked up before parameters are expanded: pass it with --level.'
    : `Levels go from 0 to ${table.levels.length - 1}, and max is the highest.`;
  const message = `${level === '' ? 'This is no level' : `There is no level ${level}`}. ${advice}`;
  if (options.level === undefined) findings.report(written!, message);
  else findings.add([fileProblem(null, message)]);
  return null;
}
