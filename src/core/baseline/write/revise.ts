import { type Baseline, formatTotal, type Item, totalIn } from '../baseline.ts';
import { type IgnoreEntry, sameEntry } from '../entry.ts';
import { addTo } from '../groups.ts';
import { compareBytes, compareEntries } from '../order.ts';
import { entrySplices } from './entry-splices.ts';
import { firstMembers, type ListName, memberNamed } from './first-members.ts';
import { leadOf, type ListChange, slotOf, spliceList } from './list.ts';
import { type NotedEntry, printEntry, printScalar, type Style } from './print.ts';
import { applySplices, inOrder, skip, type Splice } from './splice.ts';
import { listStyle } from './style.ts';

/** What is to change in one file. Null removes. */
export interface Revision {
  changed?: ReadonlyMap<number, IgnoreEntry | null>;
  added?: readonly NotedEntry[];
  changedIncludes?: ReadonlyMap<number, string | null>;
  addedIncludes?: readonly string[];
  /** For a file that has a total. */
  total?: number;
}

/** The fewest splices that make the change. Throws a `ProblemError` where the file has no place for an addition. */
export function revise(baseline: Baseline, revision: Revision): Splice[] {
  const total = totalIn(baseline.source.text);
  const splices = [...reviseEntries(baseline, revision), ...reviseIncludes(baseline, revision)];
  if (total && revision.total !== undefined && revision.total !== total.count)
    splices.push({ start: total.start, end: total.end, text: formatTotal(revision.total) });
  return inOrder(splices);
}

interface Arrival {
  entry: IgnoreEntry;
  print: (style: Style) => string;
}

function reviseEntries(baseline: Baseline, { changed = new Map(), added = [] }: Revision): Splice[] {
  if (changed.size === 0 && added.length === 0) return [];
  const { items, source, syntax } = baseline;
  const members = items.map((item) => item.member);
  const arrivals: Arrival[] = added.map((noted) => ({ entry: noted.entry, print: (as) => printEntry(noted, as) }));
  const removed = new Set<number>();
  const splices: Splice[] = [];
  let sorted: boolean | undefined;

  for (const [index, entry] of changed) {
    const item = items[index]!;
    if (entry === null) removed.add(index);
    if (entry === null || sameEntry(entry, item.entry)) continue;
    const edits = entrySplices(baseline, item, entry, listStyle(baseline, members, index));
    const slot = slotOf(source.text, item.member, syntax);
    // In a sorted file an entry moves to where PHPStan would put it, unless a comment above would be left behind.
    const moves =
      compareEntries(entry, item.entry) !== 0 &&
      leadOf(source.text, slot) === slot.start &&
      (sorted ??= isSortedByPath(items));
    if (moves) {
      removed.add(index);
      arrivals.push({ entry, print: () => applySplices(source.text, edits, slot.bodyStart, slot.bodyEnd) });
    } else splices.push(...edits);
  }

  arrivals.sort((a, b) => compareEntries(a.entry, b.entry));
  if (items.length === 0)
    return firstMembers(baseline, 'ignoreErrors', (style) => arrivals.map(({ print }) => print(style)));
  const style = listStyle(
    baseline,
    members,
    Math.max(
      0,
      members.findIndex(({ value }) => value.kind === 'array'),
    ),
  );
  const inserted = new Map<number, string[]>();
  for (const { entry, print } of arrivals) addTo(inserted, placeFor(entry, items), print(style));
  return splices.concat(spliceMembers(baseline, 'ignoreErrors', { removed, inserted }, style));
}

function isSortedByPath(items: readonly Item[]): boolean {
  const pathOnly = (index: number): IgnoreEntry => ({ path: items[index]!.entry.path });
  return items.every(
    ({ entry }, index) =>
      entry.path !== undefined && (index === 0 || compareEntries(pathOnly(index - 1), pathOnly(index)) <= 0),
  );
}

/**
 * The index that an entry goes before. Bisection finds a fitting place even in a file that is only mostly sorted.
 * Rules that name no single path go last, and are passed over.
 */
function placeFor(entry: IgnoreEntry, items: readonly Item[]): number {
  if (entry.path === undefined) return items.length;
  let low = 0;
  let high = items.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    let probe = middle;
    while (probe >= low && items[probe]!.entry.path === undefined) probe--;
    const goesBefore = probe < low ? low > 0 : compareEntries(entry, items[probe]!.entry) < 0;
    if (goesBefore) high = Math.max(probe, low);
    else low = middle + 1;
  }
  return low;
}

function reviseIncludes(baseline: Baseline, { changedIncludes = new Map(), addedIncludes = [] }: Revision): Splice[] {
  if (changedIncludes.size === 0 && addedIncludes.length === 0) return [];
  const { includes } = baseline;
  const added = addedIncludes.toSorted(compareBytes);
  const printPath = (path: string, style: Style): string => printScalar(path, 'includes', {}, '', style);
  const print = (path: string, style: Style): string => (style.form === 'dashes' ? '- ' : '') + printPath(path, style);
  if (includes.length === 0)
    return firstMembers(baseline, 'includes', (style) => added.map((path) => print(path, style)));

  const style = listStyle(
    baseline,
    includes.map(({ member }) => member),
  );
  const removed = new Set<number>();
  const splices: Splice[] = [];
  for (const [index, path] of changedIncludes) {
    const { start, end } = includes[index]!.member.value;
    if (path === null) removed.add(index);
    else splices.push({ start, end, text: printPath(path, style) });
  }
  const inserted = new Map<number, string[]>();
  for (const path of added) {
    const next = includes.findIndex((include) => compareBytes(path, include.path) < 0);
    addTo(inserted, next === -1 ? includes.length : next, print(path, style));
  }
  return [...splices, ...spliceMembers(baseline, 'includes', { removed, inserted }, style)];
}

function spliceMembers(baseline: Baseline, name: ListName, change: ListChange, style: Style): Splice[] {
  const { text } = baseline.source;
  const members = (name === 'includes' ? baseline.includes : baseline.items).map(({ member }) => member);
  const splices = spliceList(text, members, change, style);
  if (style.form === 'dashes' && change.removed.size === members.length && change.inserted.size === 0) {
    const colon = skip(text, memberNamed(baseline, name)!.keyEnd, /[\t ]*[:=]/y);
    splices.push({ start: colon, end: colon, text: ' []' });
  }
  return splices;
}
