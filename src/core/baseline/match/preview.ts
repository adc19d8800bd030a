import { resolve } from '../../files/paths.ts';
import { buildReport } from '../../reports/report.ts';
import type { Listed } from '../edit/draft.ts';
import { identifierHint } from '../edit/hint.ts';
import { projectPath } from '../entry-paths.ts';
import { type IgnoreEntry, literalOf, pathsOf } from '../entry.ts';
import type { Evidence } from '../evidence/evidence.ts';
import type { SetFile, PhpstanSetup } from '../set.ts';
import type { Judgement } from './judge.ts';
import { locateReport } from './located.ts';
import { NONE, IgnoreMatcher } from './matcher.ts';
import { rulesOf } from './rules.ts';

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
  setup: PhpstanSetup,
  matched: { evidence: Evidence; judgement: Judgement } | null,
): Promise<Reach> {
  const unlimited = { ...candidate, entry: { ...candidate.entry, count: undefined }, id: '', item: null, index: -1 };
  const matcher = new IgnoreMatcher(await rulesOf([unlimited], setup));
  const needsIdentifier = matcher.rules.some(({ identifier }) => identifier !== undefined);
  const needsMessage = matcher.rules.some(({ message, rawMessage }) => (message ?? rawMessage) !== undefined);

  const untold = new Set<number>();
  const spelled = entries.flatMap(({ entry, file, item }, index) => {
    const message = literalOf(entry);
    const identifier = entry.identifier ?? identifierHint(file, item);
    const paths = pathsOf(entry).map((path) => resolve(setup.root, projectPath(path, file, entry)));
    const isVague = (message === null && needsMessage) || (identifier === null && needsIdentifier);
    if (isVague) untold.add(index);
    return isVague
      ? []
      : (paths.length > 0 ? paths : ['/']).map((path) => ({ index, file: path, message: message ?? '', identifier }));
  });
  const located = await locateReport(buildReport(spelled), setup);
  const { hiddenBy } = matcher.apply(located, located.order);
  const missed = new Set(spelled.flatMap(({ index }, row) => (hiddenBy[row] === NONE ? index : [])));
  const reached = new Set(spelled.flatMap(({ index }) => (missed.has(index) ? [] : index)));

  let rows: number[] = [];
  if (matched) {
    const { evidence, judgement } = matched;
    const matches = matcher.apply(evidence.located, evidence.rows);
    rows = [...evidence.rows].filter(
      (row) => matches.hiddenBy[row] !== NONE && judgement.matches!.hiddenBy[row] === NONE,
    );
    // What a pattern hid can be told from the report, if that has the errors.
    const hidden = new Map<number, boolean>();
    for (const row of evidence.made === 'without' ? evidence.rows : []) {
      const entry = judgement.rules[judgement.matches!.hiddenBy[row]!]?.sources[0]!.entry;
      if (entry !== undefined) hidden.set(entry, (hidden.get(entry) ?? true) && matches.hiddenBy[row] !== NONE);
    }
    for (const [entry, fits] of hidden) if (untold.delete(entry) && fits) reached.add(entry);
  }
  return {
    entries: reached,
    untold,
    rows,
    obstacle: [...matcher.obstacles.values()].find(({ kind }) => kind !== 'trait')?.reason ?? null,
  };
}
