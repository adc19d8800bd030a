import path from 'node:path';
import { countOf, formatCount } from '../../core/base/numbers.ts';
import { fileProblem, ProblemError } from '../../core/base/problem.ts';
import { readPhpVersion } from '../../core/baseline/read/php-version.ts';
import { shortHash } from '../../core/git/git.ts';
import type { History, Point } from '../../core/history/history.ts';
import { problemsOfHistory } from '../../core/history/notes.ts';
import { openHistory } from '../../engine/git/open-history.ts';
import { table } from '../config/text.ts';
import { diskTree, kindOnDisk } from '../disk-tree.ts';
import { withGitIn } from '../git/workspace.ts';
import { print, printJson } from '../terminal.ts';
import { openWorkspace } from '../workspace.ts';
import { reportProblemsIn } from './inputs.ts';

export interface HistoryOptions {
  root?: string;
  entry?: string;
  php?: number;
  json?: true;
}

const PROGRESS_MS = 200;
const MOST_PROBLEMS = 10;

async function waitWithProgress({ points, finished }: History): Promise<void> {
  if (!process.stderr.isTTY) return finished;
  const show = () => process.stderr.write(`\rReading the history: ${countOf(points.length, 'version')}`);
  const timer = setInterval(show, PROGRESS_MS);
  await finished;
  clearInterval(timer);
  process.stderr.write('\r\x1b[K');
}

export async function history(target: string, { root, entry, php, json }: HistoryOptions): Promise<void> {
  const isFolder = (await kindOnDisk(target)) === 'folder';
  const folder = isFolder ? target : path.dirname(target);
  const file = isFolder ? undefined : path.basename(target);
  // As for `stats`: a loader often lies in a folder of its own, below the one that the command is run in.
  const phpVersion = php ?? ((await readPhpVersion(diskTree(folder))) ?? (await readPhpVersion(diskTree('.'))))?.id;
  const found = await withGitIn(await openWorkspace({ folder, root, reports: [] }), folder, async (workspace) => {
    const opened = await openHistory(workspace, { file, config: { entry, phpVersion } });
    await waitWithProgress(opened);
    return opened;
  });
  // A file that was deleted still has a history.
  if (found.points.length + found.unreadable.length === 0 && (await kindOnDisk(target)) === null)
    throw new ProblemError(fileProblem(target, 'No such file or folder.'));

  const points = found.points.toReversed();
  if (json) printJson(toJson(found, points));
  else print(toText(points));
  const problems = problemsOfHistory(found);
  const more = `${countOf(problems.length - MOST_PROBLEMS, 'more version')} cannot be read. --json lists all.`;
  reportProblemsIn(folder, problems.slice(0, MOST_PROBLEMS));
  if (problems.length > MOST_PROBLEMS) reportProblemsIn(folder, [fileProblem(null, more, 'warning')]);
}

function toJson({ unreadable, repository }: History, points: Point[]) {
  return {
    versions: points
      .filter(({ changesBaseline }) => changesBaseline)
      .map(({ commit: { id, date, subject }, entries, errors }) => ({ commit: id, date, entries, errors, subject })),
    levels: points.flatMap(({ commit, level }) => (level ? { commit: commit.id, date: commit.date, ...level } : [])),
    unreadable: unreadable
      .toReversed()
      .map(({ commit, problem }) => ({ commit: commit.id, date: commit.date, problem })),
    shallow: repository.isShallow,
  };
}

function toText(points: Point[]): string {
  if (points.length === 0) return 'No commit has a baseline. If its config has an unusual name, give it with --entry.';
  const rows = points.map(({ commit, entries, errors, level }, nth) => {
    const difference = errors - (points[nth - 1]?.errors ?? errors);
    return [
      commit.date.slice(0, 10),
      shortHash(commit.id),
      formatCount(entries).padStart(7),
      formatCount(errors).padStart(7),
      (difference === 0 ? '' : `${difference > 0 ? '+' : ''}${formatCount(difference)}`).padStart(7),
      (level ? `(level ${level.before} -> ${level.after}) ` : '') + commit.subject,
    ];
  });
  return table([['Date', 'Commit', 'Entries', ' Errors', ' Change', 'Subject'], ...rows], '');
}
