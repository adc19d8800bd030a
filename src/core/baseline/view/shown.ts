import { valueAt } from '../../base/column.ts';
import { inferIdentifier } from '../../explain/infer-identifier.ts';
import { relative } from '../../files/paths.ts';
import type { Baseline } from '../baseline.ts';
import type { Allowance } from '../compare/diff.ts';
import type { Listed } from '../edit/draft.ts';
import { identifierHint } from '../edit/hint.ts';
import { projectPath } from '../entry-paths.ts';
import {
  identifiersOf,
  type IgnoreEntry,
  literalOf,
  pathsOf,
  patternsOf,
  rawMessagesOf,
  sameEntry,
  unescapeValue,
} from '../entry.ts';
import type { Evidence } from '../evidence/evidence.ts';
import type { Judgement } from '../match/judge.ts';
import { findNearMisses, type NearMiss } from '../match/near-miss.ts';
import type { EntryState } from '../match/status.ts';

/** An entry as the view shows it: plain data, with nothing escaped. What does not apply is left out. */
export interface ShownEntry {
  id: string;
  /** The one message that it spells out. */
  message?: string;
  /** Else its patterns, or its several messages in quotes. */
  patterns?: string[];
  identifiers: string[];
  /** Set if PHPStan does not apply the identifier: it is `noted` in a comment or the file's name, or `inferred` from the wording. */
  hint?: 'noted' | 'inferred';
  /** Relative to the project. */
  paths: string[];
  count?: number;
  /** Where it is written. An addition has no line. */
  file: string;
  line?: number;
  edit?: 'added' | 'changed';
  state?: EntryState;
  hits?: number;
  reason?: string;
  near?: { kind: NearMiss['kind']; message: string; path: string; row: number };
  comments?: string[];
  /** Git is asked for these two only when the filter has `is:changed` or `is:recent`. */
  isChanged?: true;
  isRecent?: true;
  /** Only in a list of what commits did, where `count` is how many errors came or went. */
  change?: { before: Allowance; after: Allowance };
}

type Wording = Pick<ShownEntry, 'message' | 'patterns' | 'identifiers' | 'hint' | 'paths' | 'count'>;

// An edit leaves nearly all entries as they were, and unescaping is most of the work.
const wordings = new WeakMap<IgnoreEntry, Wording>();

type Written = Pick<Listed, 'entry' | 'item' | 'comments'> & { file: Baseline };

export function wordingOf({ entry, file, item, comments }: Written): Wording {
  const message = literalOf(entry) ?? undefined;
  const patterns = [
    ...patternsOf(entry).map(unescapeValue),
    ...rawMessagesOf(entry).map((raw) => `"${unescapeValue(raw)}"`),
  ];
  const own = identifiersOf(entry);
  const noted =
    own.length > 0 ? null : (identifierHint(file, item) ?? /^ identifier: (.+)/.exec(comments?.[0] ?? '')?.[1]);
  const inferred = own.length === 0 && !noted && message !== undefined ? inferIdentifier(message) : null;
  const hinted = noted ?? inferred;
  return {
    message,
    patterns: message === undefined && patterns.length > 0 ? patterns : undefined,
    identifiers: hinted ? [hinted] : own,
    hint: noted ? 'noted' : inferred ? 'inferred' : undefined,
    paths: pathsOf(entry).map((path) => projectPath(path, file, entry)),
    count: entry.count,
  };
}

export interface Matched {
  evidence: Evidence;
  judgement: Judgement;
}

export function showEntries(entries: readonly Listed[], root: string, matched: Matched | null): ShownEntry[] {
  const misses = matched && findNearMisses(matched.judgement, matched.evidence);
  const nearOf = ({ kind, row }: NearMiss): ShownEntry['near'] => {
    const { report, sites, siteOf } = matched!.evidence.located;
    return { kind, row, message: valueAt(report.message, row), path: relative(root, sites[siteOf[row]!]!.own ?? '') };
  };
  return entries.map((listed, index) => {
    const { id, entry, file, item } = listed;
    if (!wordings.has(entry)) wordings.set(entry, wordingOf(listed));
    const status = matched?.judgement.statuses[index];
    const miss = misses?.get(index);
    return {
      id,
      ...wordings.get(entry)!,
      file: file.path,
      line: item?.member.value.source.positionAt(item.member.start).line,
      edit: !item ? 'added' : sameEntry(entry, item.entry) ? undefined : 'changed',
      state: status?.state,
      hits: status?.hits ?? undefined,
      reason: status?.gap?.reason,
      near: miss && nearOf(miss),
    };
  });
}

/** One line of text for any entry. */
export function textOfShown({ message, patterns, identifiers }: ShownEntry): string {
  return message ?? patterns?.join(', ') ?? `Any error with the identifier ${identifiers.join(' or ')}`;
}
