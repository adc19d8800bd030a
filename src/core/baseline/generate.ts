import { basename, dirname, relative, resolve } from '../files/paths.ts';
import { errorAt } from '../reports/report.ts';
import { type Home, writtenPath } from './entry-paths.ts';
import { type IgnoreEntry, messageField } from './entry.ts';
import type { LocatedReport } from './match/located.ts';
import { compareBytes } from './order.ts';
import { generatedStyle, PHP_OPENING, printFile } from './write/print.ts';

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

/** What `--generate-baseline --allow-empty-baseline` writes. `home.path` is relative to `root`. */
export function generateBaseline(located: LocatedReport, root: string, home: Home, raw: boolean): string {
  const { size, general } = located.report;
  if (home.syntax === 'php' && size + general.length === 0) return `${PHP_OPENING}\n\nreturn [];\n`;
  const groups = groupErrors(located, located.order, root);
  const identified = new Set(
    groups.flatMap(({ path, message, identifier }) => (identifier === null ? [] : `${path}\0${message}`)),
  );
  // From outside the project, the way in leads through the project's own name.
  const folder = resolve(root, dirname(home.path));
  const beside = { ...home, path: basename(home.path) };
  const entries = groups
    // PHPStan loses errors without an identifier where the same message also has one.
    .filter(({ path, message, identifier }) => identifier !== null || !identified.has(`${path}\0${message}`))
    .map((group) => ({ ...group, path: relative(folder, resolve(root, group.path)) }))
    .sort(
      (a, b) =>
        compareBytes(a.path, b.path) ||
        compareBytes(a.message, b.message) ||
        compareBytes(a.identifier ?? '', b.identifier ?? ''),
    )
    .map((group) => ({ entry: entryOfGroup(group, beside, raw) }));
  return printFile({ entries }, { ...generatedStyle(home.syntax), verbatim: true });
}
