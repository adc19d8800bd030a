import { dirname } from '../files/paths.ts';
import type { Baseline } from './baseline.ts';
import { isRelative } from './entry-paths.ts';
import { pathsOf } from './entry.ts';

export interface Stats {
  entries: number;
  /** The sum of the counts. An entry without one adds nothing. */
  errors: number;
  /** Distinct paths as written. */
  files: number;
  /** Errors, most first. */
  byIdentifier: Record<string, number>;
}

export function statsOf(baselines: readonly Baseline[]): Stats {
  const paths = new Set<string>();
  const byIdentifier = new Map<string, number>();
  let entries = 0;
  let errors = 0;
  for (const baseline of baselines) {
    // In PHP the folder is part of the string.
    const folder = baseline.syntax === 'php' ? `/${dirname(baseline.path)}/` : '';
    for (const { entry } of baseline.items) {
      const { identifier = '(none)', count = 0 } = entry;
      entries++;
      errors += count;
      byIdentifier.set(identifier, (byIdentifier.get(identifier) ?? 0) + count);
      for (const path of pathsOf(entry)) paths.add(folder && isRelative(path, entry) ? folder + path : path);
    }
  }
  const ranked = [...byIdentifier].toSorted((a, b) => b[1] - a[1]);
  return { entries, errors, files: paths.size, byIdentifier: Object.fromEntries(ranked) };
}
