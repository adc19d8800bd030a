import type { Problem } from '../../base/problem.ts';
import type { Source, Span } from '../../files/source.ts';

export interface Pair {
  name: string;
  key: Span;
  text: string;
  span: Span;
}

/**
 * The pairs that one pattern finds in a whole .env file, as phoole and phossa read it: other lines are passed over, and of
 * two equal names the last value takes the first one's turn. The pattern has the flag `d` and the groups `name` and `value`.
 */
export function matchPairs(source: Source, pattern: RegExp, problems: Problem[]): Pair[] {
  const pairs = new Map<string, Pair>();
  for (const { groups, indices } of source.text.matchAll(pattern)) {
    const name = groups!.name!;
    const [keyStart, keyEnd] = indices!.groups!.name!;
    const [start, end] = indices!.groups!.value ?? [keyEnd, keyEnd];
    if (source.text.slice(keyEnd, start).includes('\n')) {
      problems.push(
        source.problemAt(keyStart, `${name} has no value, so it swallows the next line as one.`, 'warning'),
      );
    }
    const key = { source, start: keyStart, end: keyEnd };
    pairs.set(name, { name, key, text: (groups!.value ?? '').trim(), span: { source, start, end } });
  }
  return [...pairs.values()];
}
