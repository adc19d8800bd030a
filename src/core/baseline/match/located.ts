import { allRows } from '../../base/column.ts';
import { resolve } from '../../files/paths.ts';
import { joinContext } from '../../reports/context.ts';
import type { Report } from '../../reports/report.ts';
import { compareBytes } from '../order.ts';
import type { Place } from '../read/read.ts';
import { findAnonymousClass, findClassFiles } from './class-files.ts';
import { findShortenedPaths, type TableSetup } from './table-paths.ts';

/** Where some errors were found: one key of PHPStan's JSON. */
export interface Site {
  key: string;
  /** Absolute. For an error in a trait it is the using class's file, and null if that was not found. */
  own: string | null;
  trait: string | null;
}

/** A report with each error tied to its files. */
export interface LocatedReport {
  report: Report;
  sites: Site[];
  siteOf: Uint32Array;
  /** The rows in PHPStan's order: by key, line and message. */
  order: Uint32Array;
  /** The files that have errors, and so were surely analysed. */
  files: Set<string>;
  /** The classes whose files were not found. */
  classesNotFound: string[];
}

export async function locateReport(report: Report, place: Place & TableSetup): Promise<LocatedReport> {
  const { file, context, size } = report;
  const shortened = await findShortenedPaths(report, place);
  const pathOf = (written: string): string => shortened.get(written) ?? resolve(place.root, written);
  const classes = context.values.filter((name) => name !== null);
  const classFiles = await findClassFiles(classes, place);
  let reported: string[] | undefined;
  for (const name of classes.filter((each) => each.includes('@'))) {
    reported ??= file.values.flatMap((path) => (path === null ? [] : pathOf(path)));
    const found = await findAnonymousClass(name, reported, place);
    if (found) classFiles.set(name, found);
  }

  const sites: Site[] = [];
  const siteOf = new Uint32Array(size);
  const numbers = new Map<number, number>();
  for (let row = 0; row < size; row++) {
    const pair = file.codes[row]! * context.values.length + context.codes[row]!;
    let site = numbers.get(pair);
    if (site === undefined) {
      const written = file.values[file.codes[row]!] ?? null;
      const user = context.values[context.codes[row]!] ?? null;
      const path = written === null ? null : pathOf(written);
      const pathsOfSite =
        user === null ? { own: path, trait: null } : { own: classFiles.get(user) ?? null, trait: path };
      numbers.set(pair, (site = sites.push({ key: joinContext(written ?? '', user), ...pathsOfSite }) - 1));
    }
    siteOf[row] = site;
  }
  const classesNotFound = classes.filter((name) => !classFiles.has(name));
  const files = new Set(sites.flatMap(({ own, trait }) => own ?? trait ?? []));
  return { report, sites, files, siteOf, order: orderOf(report, sites, siteOf), classesNotFound };
}

function orderOf({ size, lines, message }: Report, sites: Site[], siteOf: Uint32Array): Uint32Array {
  const ranks = new Uint32Array(sites.length);
  [...sites.keys()]
    .sort((a, b) => compareBytes(sites[a]!.key, sites[b]!.key))
    .forEach((site, rank) => (ranks[site] = rank));
  const compare = (a: number, b: number): number =>
    ranks[siteOf[a]!]! - ranks[siteOf[b]!]! ||
    lines[a]! - lines[b]! ||
    compareBytes(message.values[message.codes[a]!]!, message.values[message.codes[b]!]!);
  // Unlike a typed array's sort, this one is quick on rows that are in order already, as nearly all are.
  return new Uint32Array(Array.from(allRows(size)).sort(compare));
}
