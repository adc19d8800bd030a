import type { Problem } from '../base/problem.ts';
import type { Source } from '../files/source.ts';
import type { Entry, Node } from '../tree/node.ts';
import type { Home } from './entry-paths.ts';
import type { IgnoreEntry } from './entry.ts';

/** An entry and where it stands. */
export interface Item {
  entry: IgnoreEntry;
  member: Entry;
  /** Set if some of it cannot be known, as when PHP computes it. Such an item is never judged or rewritten. */
  unreadable?: true;
}

export interface Include {
  /** As written; in PHP, relative to `__DIR__`. */
  path: string;
  member: Entry;
}

/** A file that holds or includes `ignoreErrors`: a baseline, a loader, or PHPStan's config itself. */
export interface Baseline extends Home {
  source: Source;
  /** Null if the text could not be read. */
  root: Node | null;
  items: Item[];
  includes: Include[];
  problems: Problem[];
}

/** The `# total 12 errors` heading that split baselines carry. */
export interface Total {
  count: number;
  /** The range of `12 errors`. */
  start: number;
  end: number;
}

export function totalIn(text: string): Total | null {
  const found = /^(?:<\?php[^\n]*\n)?\s*(?:#|\/\/) total (?=((\d+) errors?)\b)/.exec(text.slice(0, 200));
  return found && { count: Number(found[2]), start: found[0].length, end: found[0].length + found[1]!.length };
}

export function formatTotal(count: number): string {
  return `${count} ${count === 1 ? 'error' : 'errors'}`;
}

export function sumOfCounts(entries: readonly IgnoreEntry[]): number {
  return entries.reduce((sum, entry) => sum + (entry.count ?? 0), 0);
}

export function entriesIn(baseline: Baseline): IgnoreEntry[] {
  return baseline.items.map((item) => item.entry);
}
