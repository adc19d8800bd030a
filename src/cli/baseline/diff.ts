import { countOf } from '../../core/base/numbers.ts';
import { fileProblem } from '../../core/base/problem.ts';
import {
  diffBaselines,
  type EntryChange,
  formatAllowance,
  growthOf,
  type PlainEntry,
} from '../../core/baseline/compare/diff.ts';
import { print, printJson, reportProblems } from '../io.ts';
import { openBaseline } from './inputs.ts';

export interface DiffOptions {
  /** False under `--no-growth`. */
  growth: boolean;
  json?: true;
}

export function formatEntry({ path, message, identifier }: PlainEntry): string {
  const parts = [path && `${path}:`, message?.replaceAll('\n', ' '), identifier && `[${identifier}]`];
  return parts.filter(Boolean).join(' ');
}

export async function diff(olderFile: string, newerFile: string, options: DiffOptions): Promise<void> {
  const older = await openBaseline(olderFile);
  const newer = await openBaseline(newerFile);
  if (!older || !newer) return;
  const found = diffBaselines(older.files, newer.files);
  const { added, removed, recounted } = found;
  const line = (mark: string) => (change: EntryChange) =>
    `${mark} ${formatAllowance(change.before)} -> ${formatAllowance(change.after)}  ${formatEntry(change)}`;
  const summary = `${added.length} added, ${removed.length} removed, ${recounted.length} recounted.`;
  if (options.json) printJson(found);
  else print([...added.map(line('+')), ...removed.map(line('-')), ...recounted.map(line('~')), summary].join('\n'));

  const grown = options.growth ? 0 : growthOf(found).length;
  if (grown > 0)
    reportProblems([
      fileProblem(newerFile, `The baseline grew: ${countOf(grown, 'entry', 'entries')} added or raised.`),
    ]);
}
