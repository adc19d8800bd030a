import { countOf, formatCount } from '../../core/base/numbers.ts';
import type { ConfigRequest } from '../../core/config-view/request.ts';
import { formatKeyPath } from '../../core/config/key-path.ts';
import { isBaselineName } from '../../core/phpstan/entries.ts';
import {
  type ChangeInEnvironments,
  compareConfig,
  compareInEnvironments,
  type ValueChange,
} from '../../core/review/config-changes.ts';
import { changeToJson } from '../../core/review/formats.ts';
import { describeEnvironments, describePlace, describeValue, isPhpstansOwn } from '../../core/review/review.ts';
import type { Key } from '../../core/tree/node.ts';
import { configSidesSince } from '../../engine/git/revisions.ts';
import { withGitIn } from '../git/workspace.ts';
import { openWorkspace } from '../workspace.ts';
import { table } from './text.ts';

interface SinceOptions {
  revision: string;
  root?: string;
  /** It names its preset. */
  request: ConfigRequest;
  /** Only the values below this path count. */
  key: readonly Key[];
  /** Where the printed `values` lie in the whole config. Paths below it are given from there. */
  under: readonly Key[];
  /** Whether the text also lists what PHPStan itself and its baselines changed. */
  showsAll: boolean;
}

const startsWith = (path: readonly Key[], start: readonly Key[]): boolean =>
  start.every((key, nth) => path[nth] === key);

/** What `config --since` prints. */
export async function compareSince(folder: string, { revision, root, request, key, under, showsAll }: SinceOptions) {
  const chosen = <Change extends ValueChange>(changes: Change[]): Change[] =>
    changes
      .filter(({ path }) => startsWith(path, key))
      .map((change) =>
        startsWith(change.path, under) ? { ...change, path: change.path.slice(under.length) } : change,
      );

  return withGitIn(await openWorkspace({ folder, root, reports: [] }), folder, async (workspace) => {
    const sides = await configSidesSince(workspace, revision);
    const { changes } = await compareConfig(sides, request);
    const everywhere = await compareInEnvironments(sides, request);
    return {
      json: {
        changes: chosen(changes).map(changeToJson),
        environmentChanges: chosen(everywhere.changes).map(changeToJson),
      },
      text: toText(chosen(everywhere.changes), revision, workspace.knownRoot ?? '', showsAll),
      problems: everywhere.problems,
    };
  });
}

function toText(changes: ChangeInEnvironments[], revision: string, root: string, showsAll: boolean): string {
  if (changes.length === 0) return `No value differs from ${revision}.`;
  const listed = changes.filter((change) => showsAll || !(isPhpstansOwn(change) || isBaselineName(change.file)));
  const rows = listed.map((change) => [
    formatKeyPath(change.path),
    `${describeValue(change.before, root)} -> ${describeValue(change.after, root)}`,
    describePlace(change),
    describeEnvironments(change),
  ]);
  const unlisted = changes.length - listed.length;
  return [
    `${countOf(changes.length, 'value differs', 'values differ')} from ${revision}`,
    table(rows, '  '),
    unlisted > 0 && `--all adds the ${formatCount(unlisted)} that come from PHPStan itself or from a baseline.`,
  ]
    .filter(Boolean)
    .join('\n');
}
