import { fileProblem, type Problem } from '../../base/problem.ts';
import { Source } from '../../files/source.ts';
import { type Baseline, entriesIn, type Item, sumOfCounts, totalIn } from '../baseline.ts';
import { rehomed } from '../entry-paths.ts';
import { identifiersOf, type IgnoreEntry, sameEntry } from '../entry.ts';
import type { Place } from '../read/read.ts';
import { commentsOf, frameOf, textWithComments } from '../write/comments.ts';
import type { NotedEntry } from '../write/print.ts';
import { readBack, revised } from '../write/read-back.ts';
import { type Revision, revise } from '../write/revise.ts';
import { applySplices } from '../write/splice.ts';
import { type Allowance, type PlainEntry, plainEntry } from './diff.ts';
import { markDifferences } from './markers.ts';
import { pairTwins, type Side, sideOf } from './sides.ts';

/** An entry that both sides changed, and so deserves a look. */
export interface Clash extends PlainEntry {
  file: string;
  entry: IgnoreEntry;
  /** Absent if the common ancestor is not known. */
  base?: Allowance;
  ours: Allowance;
  theirs: Allowance;
  merged: Allowance;
}

export interface Merged {
  text: string;
  clashes: Clash[];
  /** An error here means that the text has conflict markers. */
  problems: Problem[];
}

const allowanceIn = (side: Side, key: string): Allowance => (side.held.has(key) ? side.held.get(key)!.allowance : 0);

function itemIn({ baseline, held }: Side, key: string): Item | undefined {
  return baseline.items[held.get(key)?.indexes[0] ?? -1];
}

function commentsIn(side: Side, key: string): string[] {
  const item = itemIn(side, key);
  return item ? commentsOf(side.baseline, item) : [];
}

function notedTextIn(side: Side, key: string): string {
  const item = itemIn(side, key);
  return item ? textWithComments(side.baseline, item) : '';
}

/** The count that has both sides' changes. An undefined `base` is not known. */
export function mergeAllowances(base: Allowance | undefined, ours: Allowance, theirs: Allowance): Allowance {
  // Equal changes are nearly always one commit that reached both branches.
  if (ours === theirs) return ours;
  if (ours === base || theirs === base) return ours === base ? theirs : ours;
  if (typeof base === 'number' && ours !== null && theirs !== null) return Math.max(0, ours + theirs - base);
  // Too much is the safe side: PHPStan names what is left over, and shrinking takes it out.
  return ours === null || theirs === null ? null : Math.max(ours, theirs);
}

interface Sides {
  base: Side | null;
  ours: Side;
  theirs: Side;
}

/**
 * Merges by entry. Without a base an addition cannot be told from a removal, so the higher count stays.
 * Throws a `ProblemError` if the result does not read back as intended.
 */
export async function mergeBaselines(
  baseFile: Baseline | null,
  oursFile: Baseline,
  theirsFile: Baseline,
  place: Place,
): Promise<Merged> {
  const { path } = oursFile;
  const base = baseFile && sideOf(baseFile, path);
  const ours = sideOf(oursFile, path);
  const theirs = sideOf(theirsFile, path);
  const sides = { base, ours, theirs };
  pairTwins(base ? [base, ours, theirs] : [ours, theirs]);

  // The result is one side's text with the other's entries worked in. It must be the side that changed more than entries.
  if (!differsBesidesEntries(theirs, ours, base)) return mergeInto(ours, sides, place);
  const inTheirs = await mergeInto(theirs, sides, place);
  if (!differsBesidesEntries(ours, theirs, base)) return inTheirs;
  const inOurs = await mergeInto(ours, sides, place);
  if (inOurs.text === inTheirs.text) return inOurs;
  const conflict = 'Both sides changed comments or settings. The entries are merged, and the rest is marked.';
  return { ...inOurs, text: markDifferences(inOurs.text, inTheirs.text), problems: [fileProblem(path, conflict)] };
}

/** The text of `kept`, which is ours or theirs, with the merged entries. */
async function mergeInto(kept: Side, { base, ours, theirs }: Sides, place: Place): Promise<Merged> {
  const other = kept === ours ? theirs : ours;
  const { path } = kept.home;
  const changed = new Map<number, IgnoreEntry | null>();
  const added: NotedEntry[] = [];
  const clashes: Clash[] = [];
  for (const key of new Set([...kept.held.keys(), ...other.held.keys()])) {
    const before = base ? allowanceIn(base, key) : undefined;
    const counts = { base: before, ours: allowanceIn(ours, key), theirs: allowanceIn(theirs, key) };
    const merged = mergeAllowances(before, counts.ours, counts.theirs);
    const [own, foreign, original] = [kept, other, base].map((side) => side?.held.get(key));
    const incoming = foreign && rehomed(foreign.entry, other.home, kept.home);
    const form = mergeForms(original?.entry, own?.entry, incoming);
    if (base ? counts.ours !== before && counts.theirs !== before : counts.ours !== counts.theirs)
      clashes.push({ ...plainEntry(form, kept.home), file: path, entry: form, ...counts, merged });

    const entry = merged === 0 ? null : { ...form, count: merged ?? undefined };
    if (!own && entry) added.push({ entry, comments: commentsIn(other, key) });
    if (own && (merged !== own.allowance || !sameButCount(own.entry, form)))
      own.indexes.forEach((index, nth) => changed.set(index, nth === 0 ? entry : null));
  }

  const baseFile = base?.baseline ?? null;
  const revision: Revision = { changed, added, ...mergeIncludes(baseFile, kept.baseline, other.baseline) };
  revision.total = mergeTotals(baseFile, kept.baseline, other.baseline, revision);
  const text = applySplices(kept.baseline.source.text, revise(kept.baseline, revision));
  await readBack(new Source(path, text), kept.baseline, revision, place);
  return { text, clashes, problems: [] };
}

/** How the merged entry is written: as by the side that rewrote it. At least one side has the entry. */
function mergeForms(original?: IgnoreEntry, own?: IgnoreEntry, incoming?: IgnoreEntry): IgnoreEntry {
  if (!own || !incoming) return (own ?? incoming)!;
  if (original) return sameButCount(own, original) ? incoming : own;
  return identifiersOf(own).length < identifiersOf(incoming).length ? incoming : own;
}

function sameButCount(a: IgnoreEntry, b: IgnoreEntry): boolean {
  return sameEntry({ ...a, count: 0 }, { ...b, count: 0 });
}

// What frames an empty list differs from what frames a full one, and says nothing.
const SCAFFOLD = /<\?php|declare\(strict_types ?= ?1\)|\$?ignoreErrors|parameters|includes|return|[\s:;=>'[\]]/g;

/** Whether `side` has text besides its entries' values that neither `other` nor `base` has. */
function differsBesidesEntries(side: Side, other: Side, base: Side | null): boolean {
  const differs = (textOf: (each: Side) => string): boolean => {
    const own = textOf(side);
    return own !== textOf(other) && own !== (base ? textOf(base) : '');
  };
  const mayDifferInComments = (key: string): boolean =>
    other.held.has(key) && notedTextIn(side, key) !== notedTextIn(other, key);
  return (
    differs(({ baseline }) => frameOf(baseline).replace(SCAFFOLD, '')) ||
    [...side.held.keys()].some((key) => mayDifferInComments(key) && differs((each) => commentsIn(each, key).join('\n')))
  );
}

function mergeIncludes(base: Baseline | null, kept: Baseline, other: Baseline): Revision {
  const has = (file: Baseline | null, path: string): boolean => !!file?.includes.some((each) => each.path === path);
  const dropped = kept.includes.flatMap(({ path }, index) => (has(base, path) && !has(other, path) ? index : []));
  return {
    changedIncludes: new Map(dropped.map((index) => [index, null])),
    addedIncludes: other.includes.map(({ path }) => path).filter((path) => !has(base, path) && !has(kept, path)),
  };
}

/** A loader's parts are merged apart from it, so its total can only be worked out from the other totals. */
function mergeTotals(base: Baseline | null, kept: Baseline, other: Baseline, { changed, added = [] }: Revision) {
  if (kept.includes.length + other.includes.length === 0)
    return sumOfCounts(
      revised(
        entriesIn(kept),
        changed,
        added.map(({ entry }) => entry),
      ),
    );
  const [before, ours, theirs] = [base, kept, other].map((file) =>
    file ? totalIn(file.source.text)?.count : undefined,
  );
  return ours === undefined || theirs === undefined ? ours : mergeAllowances(before, ours, theirs)!;
}
