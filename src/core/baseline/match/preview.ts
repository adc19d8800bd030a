import { resolve } from '../../files/paths.ts';
import { buildReport } from '../../reports/report.ts';
import type { Listed } from '../edit/draft.ts';
import { identifierHint } from '../edit/hint.ts';
import { projectPath } from '../entry-paths.ts';
import { type IgnoreEntry, literalOf, pathsOf } from '../entry.ts';
import type { SetFile, Setting } from '../set.ts';
import { type Examination, rulesOf } from './examine.ts';
import type { Judgement } from './judge.ts';
import { locateReport } from './located.ts';
import { NONE, Tally } from './tally.ts';

/** What an entry would fit, whatever its count. */
export interface Reach {
  /** Indexes of the entries whose errors it fits. */
  entries: Set<number>;
  /** Indexes of the entries of which that cannot be told, as they are patterns themselves. */
  untold: Set<number>;
  /** Rows of the report that are reported now and would be hidden. */
  rows: number[];
  obstacle: string | null;
}

export async function reachOf(
  candidate: { entry: IgnoreEntry; file: SetFile },
  entries: readonly Listed[],
  setting: Setting,
  matched: { examination: Examination; judgement: Judgement } | null,
): Promise<Reach> {
  const unlimited = { ...candidate, entry: { ...candidate.entry, count: undefined }, id: '', item: null, index: -1 };
  const tally = new Tally(await rulesOf([unlimited], setting));
  const needsIdentifier = tally.rules.some(({ identifier }) => identifier !== undefined);
  const needsMessage = tally.rules.some(({ message, rawMessage }) => (message ?? rawMessage) !== undefined);

  const untold = new Set<number>();
  const spelled = entries.flatMap(({ entry, file, item }, index) => {
    const message = literalOf(entry);
    const identifier = entry.identifier ?? identifierHint(file, item);
    const paths = pathsOf(entry).map((path) => resolve(setting.root, projectPath(path, file, entry)));
    const isVague = (message === null && needsMessage) || (identifier === null && needsIdentifier);
    if (isVague) untold.add(index);
    return isVague
      ? []
      : (paths.length > 0 ? paths : ['/']).map((path) => ({ index, file: path, message: message ?? '', identifier }));
  });
  const located = await locateReport(buildReport(spelled), setting);
  const { hiddenBy } = tally.apply(located, located.order);
  const missed = new Set(spelled.flatMap(({ index }, row) => (hiddenBy[row] === NONE ? index : [])));
  const reached = new Set(spelled.flatMap(({ index }) => (missed.has(index) ? [] : index)));

  let rows: number[] = [];
  if (matched) {
    const { examination, judgement } = matched;
    const fates = tally.apply(examination.located, examination.rows);
    rows = [...examination.rows].filter(
      (row) => fates.hiddenBy[row] !== NONE && judgement.fates!.hiddenBy[row] === NONE,
    );
    // What a pattern hid can be told from the report, if that has the errors.
    const hidden = new Map<number, boolean>();
    for (const row of examination.made === 'without' ? examination.rows : []) {
      const entry = judgement.rules[judgement.fates!.hiddenBy[row]!]?.sources[0]!.entry;
      if (entry !== undefined) hidden.set(entry, (hidden.get(entry) ?? true) && fates.hiddenBy[row] !== NONE);
    }
    for (const [entry, fits] of hidden) if (untold.delete(entry) && fits) reached.add(entry);
  }
  return {
    entries: reached,
    untold,
    rows,
    obstacle: [...tally.obstacles.values()].find(({ kind }) => kind !== 'trait')?.reason ?? null,
  };
}
