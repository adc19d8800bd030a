import { valueAt } from '../../base/column.ts';
import { addTo } from '../groups.ts';
import type { Place } from '../read/read.ts';
import type { LocatedReport } from './located.ts';
import { type ErrorMatches, type IgnoreMatcher, NONE } from './matcher.ts';
import { sourceFilesOf } from './source-files.ts';

/**
 * Runs a report's errors through the rules, as any version of PHPStan would.
 * From 2.2 on, an error that a trait has in all its classes is printed once, under the trait's file and with no class.
 * The entry under each of those classes still matches it.
 */
export async function matchErrors(
  matcher: IgnoreMatcher,
  located: LocatedReport,
  rows: Uint32Array,
  place: Place,
): Promise<ErrorMatches> {
  const matches = matcher.apply(located, rows);
  const hasRoom = (index: number): boolean => matcher.hitsOf(index) < (matcher.rules[index]?.count ?? 1);
  const byMessage = new Map<string | null, number[]>();
  matcher.rules.forEach(({ file, rawMessage, literal }, index) => {
    if (file !== null && hasRoom(index)) addTo(byMessage, rawMessage ?? literal, index);
  });
  if (byMessage.size === 0) return matches;

  const { report, sites, siteOf } = located;
  const sources = sourceFilesOf(place);
  const patterns = byMessage.get(null) ?? [];
  for (const row of rows) {
    const site = sites[siteOf[row] ?? NONE];
    if (matches.hiddenBy[row] !== NONE || !site?.own || site.trait !== null) continue;
    const alike = [...(byMessage.get(valueAt(report.message, row)) ?? []), ...patterns];
    const fitting = alike.filter((index) => matcher.fitsButForPath(index, report, row));
    if (fitting.length === 0 || !(await sources.declaresTrait(site.own))) continue;
    for (const index of fitting) {
      const user = matcher.rules[index]?.file;
      if (!user || !(await sources.traitFilesOf(user)).has(site.own)) continue;
      matcher.countHit(index, report, row, matches);
      // It is still reported for any class that has no such entry.
      matches.unsure.add(row);
    }
  }
  return matches;
}
