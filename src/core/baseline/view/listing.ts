import { type Column, columnOf } from '../../base/column.ts';
import { perOwner } from '../../base/memo.ts';
import { type Selection, selectRows } from '../../filter/select.ts';
import type { State, Table } from '../../filter/table.ts';
import { readNotice } from '../match/notices.ts';
import { ENTRY_STATES, type EntryState } from '../match/status.ts';
import { compareBytes } from '../order.ts';
import { type ShownEntry, textOfShown } from './shown.ts';

/** Entries by path, ready to be filtered. */
export interface Listing {
  entries: ShownEntry[];
  table: Table;
}

const STATE_HINTS: Record<EntryState, string> = {
  covered: 'hides just what it says',
  over: 'more errors than its count',
  under: 'fewer errors than its count',
  stale: 'hides nothing',
  unknown: 'the report cannot tell',
};

// One list for all the rows that have no more, so that they share a code.
const NO_MORE: readonly string[] = [];
const afterFirst = (values: string[]): readonly string[] => (values.length > 1 ? values.slice(1) : NO_MORE);

const codesOf = perOwner((values: readonly string[]) => new Map(values.map((value, code) => [value, code])));

/** Parsed messages are cached by a column's values, so those are kept for as long as they hold every message. */
function messageColumn(entries: readonly ShownEntry[], values: readonly string[]): Column {
  const known = codesOf(values);
  const codes = entries.map((entry) => known.get(textOfShown(entry)) ?? -1);
  return codes.includes(-1) ? columnOf(entries, textOfShown) : { values, codes: new Uint32Array(codes) };
}

/** `earlier` is the listing before an edit. */
export function listingOf(shown: readonly ShownEntry[], earlier?: Listing): Listing {
  const entries = shown.toSorted((a, b) => compareBytes(a.paths[0] ?? '', b.paths[0] ?? ''));
  const state = (name: string, hint: string, has: (entry: ShownEntry) => unknown): State => ({
    name,
    hint,
    has: (row) => Boolean(has(entries[row]!)),
  });
  const table: Table = {
    size: entries.length,
    base: '',
    path: columnOf(entries, ({ paths }) => paths[0] ?? null),
    message: messageColumn(entries, earlier?.table.message.values ?? []),
    identifier: columnOf(entries, ({ identifiers }) => identifiers[0] ?? null),
    further: {
      path: columnOf(entries, ({ paths }) => afterFirst(paths)),
      identifier: columnOf(entries, ({ identifiers }) => afterFirst(identifiers)),
    },
    weights: new Uint32Array(entries.map(({ count = 1 }) => Math.max(1, count))),
    states: [
      ...ENTRY_STATES.map((name) => state(name, STATE_HINTS[name], (entry) => entry.state === name)),
      state('near', 'stale, but nearly fits a new error', ({ near }) => near),
      state('pattern', 'not one exact message', ({ message }) => message === undefined),
      state('edited', 'changed or added, not yet saved', ({ edit }) => edit),
    ],
  };
  return { entries, table };
}

/** The filter language of Errors; or PHPStan's notices about entries, pasted as they were printed. */
export function selectEntries({ entries, table }: Listing, filter: string): Selection {
  const subjects = filter.split(/(?=Ignored\s+error)/).flatMap((text) => readNotice(text)?.subject ?? []);
  if (subjects.length === 0) return selectRows(table, filter);
  const rows = new Set(subjects.flatMap((subject) => rowsNamedBy(plain(subject), entries)));
  return { rows: Uint32Array.from(rows).sort(), problem: null };
}

// The line may come from a wrapped table, from JSON or from Windows, so spacing, escapes and slashes count for nothing.
const plain = (text: string): string => text.replace(/[\s\\/]+/g, '');

function rowsNamedBy(subject: string, entries: readonly ShownEntry[]): number[] {
  const scores = entries.map(({ message, patterns, identifiers, paths }) => {
    const names = message === undefined ? (patterns ?? identifiers) : [`#^${message}$#`, `"${message}"`];
    const name = names.map(plain).find((each) => subject.startsWith(each));
    const [, named = '', where] = /^(?:\((.*?)\))?(?:inpaths?:?(.*))?$/.exec(subject.slice(name?.length)) ?? [
      null,
      null,
    ];
    if (name === undefined || named === null || (where === undefined) !== (paths.length === 0)) return 0;
    const tails = paths.map((path) => plain(path.replace(/^(?:\.\.\/)+/, '')));
    const fitting = tails.filter((tail) => `${where},`.includes(`${tail},`));
    if (paths.length > 0 && fitting.length === 0) return 0;
    // Of `A.php` and `src/A.php`, the longer says more; and so does an identifier that agrees.
    return 1 + (fitting[0]?.length ?? 0) * 2 + Number(identifiers.some((each) => named.includes(each)));
  });
  const best = scores.reduce((most, score) => Math.max(most, score), 1);
  return scores.flatMap((score, row) => (score === best ? row : []));
}
