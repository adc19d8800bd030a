import type { Key } from '../../tree/node.ts';

const INSERT_OR_DELETE = 10;
const REPLACE = 11;

/** The name that Nette would offer as "did you mean": the closest one, the first on ties, if it is close enough. */
export function closestName(written: Key, names: Iterable<Key>): string | null {
  const text = String(written);
  let best: string | null = null;
  let limit = (text.length / 4 + 1) * 10 + 0.1;
  for (const name of Array.from(names, String)) {
    if (name === text || Math.abs(name.length - text.length) * INSERT_OR_DELETE >= limit) continue;
    const cost = editCost(name, text);
    if (cost < limit) [best, limit] = [name, cost];
  }
  return best;
}

/** A sentence to append, with its leading space; empty if nothing is close. */
export function didYouMean(written: Key, names: Iterable<Key>): string {
  const name = closestName(written, names);
  return name === null ? '' : ` Did you mean ${name}?`;
}

function editCost(from: string, to: string): number {
  let row = Array.from({ length: to.length + 1 }, (_, index) => index * INSERT_OR_DELETE);
  for (let i = 0; i < from.length; i++) {
    const next = [row[0]! + INSERT_OR_DELETE];
    for (let j = 0; j < to.length; j++) {
      next.push(
        Math.min(
          row[j]! + (from[i] === to[j] ? 0 : REPLACE),
          row[j + 1]! + INSERT_OR_DELETE,
          next[j]! + INSERT_OR_DELETE,
        ),
      );
    }
    row = next;
  }
  return row[to.length]!;
}
