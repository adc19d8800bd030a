import { isGrowth } from '../baseline/view/git-states.ts';
import type { ShownEntry } from '../baseline/view/shown.ts';
import { dirname } from '../files/paths.ts';

export interface ChangeTotal {
  name: string | null;
  came: number;
  went: number;
}

/** The errors that came and went in each group, largest movement first. */
function totalsBy(entries: readonly ShownEntry[], nameOf: (entry: ShownEntry) => string | undefined): ChangeTotal[] {
  const totals = new Map<string | null, ChangeTotal>();
  for (const entry of entries) {
    const name = nameOf(entry) ?? null;
    const total = totals.get(name) ?? { name, came: 0, went: 0 };
    total[isGrowth(entry) ? 'came' : 'went'] += entry.count ?? 0;
    totals.set(name, total);
  }
  return [...totals.values()].sort((a, b) => b.came + b.went - (a.came + a.went));
}

export function changeTotals(entries: readonly ShownEntry[]) {
  return {
    all: totalsBy(entries, () => undefined)[0] ?? { name: null, came: 0, went: 0 },
    folders: totalsBy(entries, ({ paths: [path] }) => path && `${dirname(path) || '.'}/`),
    identifiers: totalsBy(entries, ({ identifiers }) => identifiers[0]),
  };
}
