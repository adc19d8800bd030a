import { basename, dirname, relative, resolve } from '../files/paths.ts';
import { hasWildcard } from '../php/fnmatch.ts';
import { errorAt } from '../reports/report.ts';
import { type Dialect, NEWEST_DIALECT } from './dialect.ts';
import type { Listed } from './edit/draft.ts';
import { type Home, isRelative, projectPath, writtenPath } from './entry-paths.ts';
import { type IgnoreEntry, literalOf, messageField } from './entry.ts';
import { addTo } from './groups.ts';
import type { LocatedReport } from './match/located.ts';
import { compareBytes } from './order.ts';
import { generatedStyle, type NotedEntry, PHP_OPENING, printFile } from './write/print.ts';

/** Equal errors of one file. */
export interface ErrorGroup {
  /** Relative to the project. */
  path: string;
  message: string;
  identifier: string | null;
  count: number;
}

/** Groups the errors that can be ignored. A trait's go under the using class's file or, failing that, their own. */
export function groupErrors(
  { report, sites, siteOf }: LocatedReport,
  rows: Iterable<number>,
  root: string,
): ErrorGroup[] {
  const paths = sites.map(({ own, trait }) => ((own ?? trait) === null ? null : relative(root, (own ?? trait)!)));
  const groups = new Map<string, ErrorGroup>();
  for (const row of rows) {
    const { message, identifier, ignorable } = errorAt(report, row);
    const path = paths[siteOf[row]!]!;
    if (!ignorable || path === null) continue;
    const key = `${report.message.codes[row]} ${report.identifier.codes[row]} ${path}`;
    if (!groups.has(key)) groups.set(key, { path, message, identifier, count: 0 });
    groups.get(key)!.count++;
  }
  return [...groups.values()];
}

export function entryOfGroup({ path, message, identifier, count }: ErrorGroup, home: Home, raw: boolean): IgnoreEntry {
  // A path that starts like a wildcard or a parameter must still be read as a file below the project.
  const written = writtenPath(`./${path}`, home);
  return { ...messageField(message, raw), identifier: identifier ?? undefined, count, path: written };
}

export interface GenerateOptions {
  /** Whether to write `rawMessage` in place of patterns. */
  raw?: boolean;
  dialect?: Dialect;
  /** The errors to write; all unless set. */
  rows?: Uint32Array;
  /** Entries of the old baseline that may still be needed. None of them ends with a lower count. */
  kept?: readonly Pick<Listed, 'entry' | 'file'>[];
}

/** What `--generate-baseline --allow-empty-baseline` writes. `home.path` is relative to `root`. */
export function generateBaseline(
  located: LocatedReport,
  root: string,
  home: Home,
  { raw = false, dialect = NEWEST_DIALECT, rows = located.order, kept = [] }: GenerateOptions = {},
): { text: string; entries: number } {
  const isClean = rows.length + located.report.general.length + kept.length === 0;
  if (home.syntax === 'php' && isClean && !dialect.isBefore2)
    return { text: `${PHP_OPENING}\n\nreturn [];\n`, entries: 0 };

  const found = groupErrors(located, rows, root);
  const groups = dialect.isBefore2 ? joinIdentifiers(found) : withoutUnidentified(found);
  const handWritten = keepEntries(groups, kept, dialect);
  // From outside the project, the way in leads through the project's own name.
  const folder = resolve(root, dirname(home.path));
  const beside = { ...home, path: basename(home.path) };
  const entries = groups
    .map((group) => ({ ...group, path: relative(folder, resolve(root, group.path)) }))
    .sort(
      (a, b) =>
        compareBytes(a.path, b.path) ||
        compareBytes(a.message, b.message) ||
        compareBytes(a.identifier ?? '', b.identifier ?? ''),
    )
    .map((group): NotedEntry =>
      dialect.isBefore2 ? oldEntryOf(group, beside) : { entry: entryOfGroup(group, beside, raw) },
    )
    .concat(handWritten.map((entry) => ({ entry })));
  const style = {
    ...generatedStyle(home.syntax),
    quotes: dialect.isBefore2 ? 'double' : 'single',
    verbatim: true,
  } as const;
  return { text: printFile({ entries }, style), entries: entries.length };
}

const placeAndMessage = ({ path, message }: Pick<ErrorGroup, 'path' | 'message'>): string => `${path}\0${message}`;

/** PHPStan loses errors without an identifier where the same message also has one. */
function withoutUnidentified(groups: ErrorGroup[]): ErrorGroup[] {
  const identified = new Set(groups.filter(({ identifier }) => identifier !== null).map(placeAndMessage));
  return groups.filter((group) => group.identifier !== null || !identified.has(placeAndMessage(group)));
}

/** PHPStan 1 has one entry for a message in a file. Its `identifier` here lists all that the errors had. */
function joinIdentifiers(groups: ErrorGroup[]): ErrorGroup[] {
  const joined = new Map<string, ErrorGroup>();
  for (const group of groups) {
    const earlier = joined.get(placeAndMessage(group));
    const identifiers = [earlier?.identifier, group.identifier].filter(Boolean).join(', ');
    const count = group.count + (earlier?.count ?? 0);
    joined.set(placeAndMessage(group), { ...group, identifier: identifiers || null, count });
  }
  return [...joined.values()];
}

/** PHPStan 1 names the identifier only in a PHP baseline, as a comment. */
function oldEntryOf(group: ErrorGroup, home: Home): NotedEntry {
  const entry = entryOfGroup({ ...group, identifier: null }, home, false);
  if (home.syntax === 'neon' || group.identifier === null) return { entry };
  return {
    entry,
    comments: [` ${group.identifier.includes(',') ? 'identifiers' : 'identifier'}: ${group.identifier}`],
  };
}

/** Adds the kept entries to `groups`, and gives those that are no plain group of errors. */
function keepEntries(
  groups: ErrorGroup[],
  kept: NonNullable<GenerateOptions['kept']>,
  dialect: Dialect,
): IgnoreEntry[] {
  const byMessage = new Map<string, ErrorGroup[]>();
  for (const group of kept.length > 0 ? groups : []) addTo(byMessage, placeAndMessage(group), group);
  const keptCounts = new Map<ErrorGroup, number>();
  const handWritten: IgnoreEntry[] = [];
  for (const { entry, file } of kept) {
    const { count, identifier = null } = entry;
    const message = literalOf(entry);
    const path = entry.path && isRelative(entry.path, entry) && projectPath(entry.path, file, entry);
    if (message === null || count === undefined || !path || hasWildcard(path) || entry.identifiers) {
      handWritten.push(entry);
      continue;
    }
    const alike = byMessage.get(placeAndMessage({ path, message }));
    let group = alike?.find((each) => dialect.isBefore2 || identifier === null || each.identifier === identifier);
    if (!group) {
      group = { path, message, identifier, count: 0 };
      groups.push(group);
      addTo(byMessage, placeAndMessage(group), group);
    }
    keptCounts.set(group, (keptCounts.get(group) ?? 0) + count);
  }
  for (const [group, count] of keptCounts) group.count = Math.max(group.count, count);
  return handWritten;
}
